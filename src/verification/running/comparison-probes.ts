import { codeOf } from '../../analysis/code.js';
import { teamCodeOf } from '../../analysis/own-code.js';
import type { System } from '../../analysis/system.js';
import { binary, callStatic, classifier, evaluate, number, operation, TRUE } from '../../model/build.js';
import { isExact } from '../../model/checker/conversions.js';
import { qualified, type Package } from '../../model/declarations.js';
import { OPPOSITES, type Expression } from '../../model/expressions.js';
import { partsOfExpression } from '../../model/traversal.js';
import { ANY, BOOLEAN, INT } from '../../model/types.js';
import { Edits } from '../../refactorings/editing.js';

const PACKAGE = 'amdreComparisons';
/** The class that instrumented code calls. */
export const COMPARISONS = qualified(PACKAGE, 'Comparisons');

export const COMPARISONS_PACKAGE: Package = {
  name: PACKAGE,
  library: true,
  imports: [],
  classifiers: [
    classifier('class', 'Comparisons', {
      operations: [
        operation('note', {
          static: true,
          parameters: [
            { name: 'site', type: INT },
            { name: 'left', type: ANY },
            { name: 'right', type: ANY },
          ],
          result: BOOLEAN,
          body: [{ kind: 'return', value: TRUE }],
        }),
      ],
    }),
  ],
};

/** Makes each comparison of numbers or texts in the team's code first tell what it compares. */
export function notingComparisons(system: System): Edits {
  const [edits, team] = [new Edits(system), system.derive(teamCodeOf)];
  let siteCount = 0;
  const notesFor = (operands: readonly Expression[]): Expression[] =>
    operands.length === 2 && operands.every((it) => canBeNoted(system, it))
      ? [callStatic(COMPARISONS, 'note', number(siteCount++), ...operands)]
      : [];
  for (const { owner, operation: own, expressions, statements } of system.derive(codeOf)) {
    if (!own || !team.paths.has(owner.path)) continue;
    for (const it of expressions)
      for (const note of notesFor(comparedBy(system, it)))
        edits.expression(it, (edited) => binary(note, 'and', edited));
    for (const it of statements) {
      if (it.kind !== 'switch') continue;
      const notes = it.cases.flatMap(({ values }) => values.flatMap((value) => notesFor([it.subject, value])));
      edits.statement(it, (edited) => [...notes.map(evaluate), edited]);
    }
  }
  return edits;
}

/** A library compares too, as it does texts of different lengths. */
function comparedBy(system: System, it: Expression): readonly Expression[] {
  const argumentsOf = (call: Expression, result: string): readonly Expression[] | undefined => {
    const reading = system.readingOf(call);
    const isOfTexts =
      reading?.kind === 'call' && !reading.target && reading.args.every(({ type }) => type.kind === 'string');
    return isOfTexts && reading.type.kind === result && 'args' in call && call.args.length === 2
      ? call.args
      : undefined;
  };
  if (it.kind === 'binary' && OPPOSITES[it.operator]) return argumentsOf(it.left, 'int') ?? [it.left, it.right];
  return argumentsOf(it, 'boolean') ?? [];
}

/** It is evaluated twice, so it must change nothing. */
function canBeNoted(system: System, operand: Expression): boolean {
  const type = system.readingOf(operand)?.type;
  const isHarmless = (part: Expression): boolean => {
    const reading = system.readingOf(part);
    if (reading?.kind === 'call') return system.symbols.operation(reading.owner, reading.name)?.member.query === true;
    return reading?.kind !== 'apply' && reading?.kind !== 'lambda';
  };
  const isPlain = type !== undefined && (isExact(type) || ['real', 'string', 'character'].includes(type.kind));
  return isPlain && partsOfExpression(operand).every(isHarmless);
}
