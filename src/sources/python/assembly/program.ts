import {
  assign,
  call,
  classifier,
  closure,
  create,
  evaluate,
  member,
  name,
  operation,
  SELF,
  string,
  TRUE,
  variable,
} from '../../../model/build.js';
import type { Classifier, Operation } from '../../../model/declarations.js';
import { INT, named, sequenceOf, STRING } from '../../../model/types.js';
import { claimName } from '../../naming.js';
import { NamePool } from '../../../model/names.js';
import { MADE, type Project } from '../project.js';
import type { ModuleSymbol } from '../symbols/symbols.js';
import { HELD_RUNTIME, kept } from './holders.js';

/** `hasImports` tells whether the package has the interface. */
export function programClassOf(
  { modules }: Project,
  hasImports: boolean,
  entryNameOf: (module: ModuleSymbol) => string,
): Classifier {
  const imports = { name: MADE.importsAttribute, type: named(MADE.imports) };
  const rank = (it: ModuleSymbol): number => (it.isImported ? 2 : /(^|\.)(__)?main(__)?$/.test(it.name) ? 0 : 1);
  const names = new NamePool([
    HELD_RUNTIME.name,
    imports.name,
    MADE.useImports,
    ...modules.all.map((it) => it.instanceName),
  ]);
  const started = modules.all
    .filter((it) => !it.syntax.title.endsWith('__init__.py'))
    .toSorted((left, right) => rank(left) - rank(right));
  return classifier('class', MADE.program, {
    comments: ['The modules of one run.'],
    attributes: [
      HELD_RUNTIME,
      ...modules.all.map((it) => ({ name: it.instanceName, type: named(it.title) })),
      ...(hasImports ? [{ ...imports, initial: create(MADE.nativeImports) }] : []),
    ],
    creation: {
      parameters: [HELD_RUNTIME],
      superArgs: [],
      body: [
        kept(HELD_RUNTIME),
        ...modules.all.map((it) =>
          assign(member(SELF, it.instanceName), create(it.title, SELF, name(HELD_RUNTIME.name))),
        ),
      ],
    },
    operations: [
      ...started.map((it) => entryOf(it, claimName(names, `start_${it.spelling}`, 'module'), entryNameOf(it))),
      ...(hasImports ? [operation(MADE.useImports, { parameters: [imports], body: [kept(imports)] })] : []),
    ],
  });
}

function entryOf(it: ModuleSymbol, title: string, entry: string): Operation {
  const [runtime, module] = [name(HELD_RUNTIME.name), name('module')];
  const body = closure([evaluate(call(module, MADE.run))]);
  return operation(title, {
    entry,
    static: true,
    parameters: [{ name: 'args', type: sequenceOf(STRING) }],
    result: INT,
    body: [
      variable(
        HELD_RUNTIME.name,
        call(create('PyRuntime', create('Host')), 'startedAs', string(it.syntax.title), name('args')),
      ),
      variable('module', member(create(MADE.program, runtime), it.instanceName)),
      assign(member(module, MADE.isMain), TRUE),
      { kind: 'return', value: call(runtime, 'execute', body) },
    ],
  });
}
