import fc from 'fast-check';
import { expect, test } from 'vitest';
import { END } from '../../src/flow/procedure.js';
import { structure } from '../../src/flow/structure.js';
import { call, create, evaluate, number } from '../../src/model/build.js';
import { NamePool } from '../../src/model/names.js';
import { traceOfJumps, traceOfStructure } from './interpreters.js';

const MOST_PARAGRAPHS = 9;
const place = fc.nat(MOST_PARAGRAPHS - 1);
const { statements } = fc.letrec((tie) => ({
  statements: fc.array(tie('statement'), { maxLength: 3 }),
  statement: fc.oneof(
    { maxDepth: 3 },
    { weight: 6, arbitrary: fc.constant({ kind: 'work' }) },
    { weight: 6, arbitrary: fc.record({ kind: fc.constant('maybeJump'), to: place }) },
    { weight: 2, arbitrary: fc.record({ kind: fc.constant('jump'), to: place }) },
    { weight: 2, arbitrary: fc.record({ kind: fc.constant('perform'), first: place, span: fc.nat(2) }) },
    { weight: 1, arbitrary: fc.record({ kind: fc.constantFrom('end', 'stop') }) },
    {
      weight: 3,
      arbitrary: fc.record({ kind: fc.constant('if'), then: tie('statements'), otherwise: tie('statements') }),
    },
    { weight: 1, arbitrary: fc.record({ kind: fc.constant('while'), body: tie('statements') }) },
  ),
}));

function procedureOf(sketches) {
  const routines = new Map();
  let serial = 0;
  const label = (index) => `p${index % sketches.length}`;
  const asks = () => call(undefined, 'asks', number(++serial));
  const build = (it) => {
    switch (it.kind) {
      case 'work':
        return evaluate(call(undefined, 'works', number(++serial)));
      case 'maybeJump':
        return { kind: 'if', condition: asks(), then: [{ kind: 'jump', label: label(it.to) }], otherwise: [] };
      case 'perform': {
        const [first, last] = [label(it.first), label(it.first + it.span)];
        const key = `${first} to ${last}`;
        routines.set(key, { key, first, last });
        return evaluate(call(undefined, key));
      }
      case 'if':
        return { kind: 'if', condition: asks(), then: it.then.map(build), otherwise: it.otherwise.map(build) };
      case 'while':
        return { kind: 'while', condition: asks(), body: it.body.map(build) };
      case 'stop':
        return { kind: 'throw', value: create('Stop') };
      default:
        return { kind: 'jump', label: it.kind === 'end' ? END : label(it.to) };
    }
  };
  const paragraphs = sketches.map((body, index) => ({
    label: label(index),
    title: label(index),
    body: body.map(build),
  }));
  return { paragraphs, start: 'p0', routines: [...routines.values()] };
}

test('structured code takes the same steps as the jumps, whatever the flow and the answers', () => {
  const sketches = fc.array(statements, { minLength: 1, maxLength: MOST_PARAGRAPHS, size: 'max' });
  const answerLists = fc.array(fc.array(fc.boolean(), { minLength: 40, maxLength: 40 }), {
    minLength: 4,
    maxLength: 4,
  });
  fc.assert(
    fc.property(sketches, answerLists, (sketch, lists) => {
      const procedure = procedureOf(sketch);
      const structured = structure(procedure, new NamePool());
      for (const answers of lists)
        expect(traceOfStructure(structured, answers)).toEqual(traceOfJumps(procedure, answers));
    }),
    { numRuns: Number(process.env.AMDRE_FUZZ_RUNS ?? 1500), seed: 1 },
  );
});
