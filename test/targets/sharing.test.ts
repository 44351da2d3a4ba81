// Lowering moves and repeats code. A call that changes a variable from afar must still be seen at the same moment.
import { beforeAll, describe, expect, test } from 'vitest';
import { runGenerated } from '../support/generated.js';
import { lacksCompilerOf, targetsOr } from '../support/tools.js';
import { contentsOf, folderWith, migrated } from '../support/workspace.js';

const TARGETS = targetsOr('typescript', 'python');
const FILLING = 'filling := filling + 1;\n'.repeat(700);
const LOOPS = Array.from({ length: 20 }, (_, level) => `for turn${level} in 1..1 do`);

const MODEL = `package sharing;
class Sharing {
  private attribute count : int := 3;

  entry 'sharing' static operation start(args : Sequence(String)) : int activity:
    var host := new Host();
    var one := new Sharing();
    host.write('closure ' + one.endInClosure()->toString() + '\\n');
    host.write('alias ' + one.endWithAlias(one.count)->toString() + '\\n');
    host.write('order ' + new Sharing().firstBeforeLast()->toString() + '\\n');
    host.write('long ' + one.longActivity()->toString() + '\\n');
    host.write('deep ' + one.deepActivity()->toString() + '\\n');
    host.flush();
    return 0;
  end

  operation endInClosure() : int activity:
    var last := 3;
    var shorten := lambda () do last := last - 1; endlambda;
    for turn in 1..last do shorten(); endfor
    return last;
  end

  operation endWithAlias(ref last : int) : int activity:
    for turn in 1..last do count := count - 1; endfor
    return count;
  end

  operation next() : int activity:
    count := count + 1;
    return count;
  end

  operation firstBeforeLast() : int activity:
    var total := 0;
    for turn in next()..next() do total := total + turn; endfor
    return total;
  end

  operation longActivity() : int activity:
    var filling := 0;
    var shared := 0;
    var raise := lambda () do shared := shared + 1; endlambda;
    raise();
    count := shared;
    ${FILLING}
    var seen := count;
    return seen;
  end

  operation deepActivity() : int activity:
    var shared := 0;
    var raise := lambda () do shared := shared + 1; endlambda;
    ${LOOPS.join(' ')} raise(); count := shared; ${'endfor '.repeat(LOOPS.length)}
    return count;
  end
}`;

let workspace;
beforeAll(() => {
  workspace = migrated(folderWith({ 'sharing.model': MODEL }), TARGETS);
});

for (const target of TARGETS) {
  describe.skipIf(lacksCompilerOf(target))(target, () => {
    let lines;
    beforeAll(() => {
      const { stdout, stderr } = runGenerated(workspace, target, 'sharing', workspace);
      lines = (stdout + stderr).split('\n');
    });

    test('evaluates the bounds of a counting loop once, and the first before the last', () => {
      expect(lines.slice(0, 3)).toEqual(['closure 0', 'alias 0', 'order 9']);
    });

    test('shares a variable with the statements that it moves into an operation of their own', () => {
      expect(lines.slice(3, 5)).toEqual(['long 1', 'deep 1']);
    });
  });
}

test('an activity is split although its model mentions no exception', () => {
  const model = `package bare; class Bare { operation long() : int activity: var filling := 0; ${FILLING} return filling; end }`;
  const paths = Object.keys(contentsOf(migrated(folderWith({ 'bare.model': model }), ['typescript'])));
  expect(paths).toContain('typescript/src/bare/Bare.ts');
});
