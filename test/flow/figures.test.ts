import { expect, test } from 'vitest';
import { jumpTo } from '../../src/flow/graph.js';
import { END } from '../../src/flow/procedure.js';
import { structure } from '../../src/flow/structure.js';
import { call, evaluate, ifThen } from '../../src/model/build.js';
import { NamePool } from '../../src/model/names.js';

const work = evaluate(call(undefined, 'works'));
const maybe = (label) => ifThen(call(undefined, 'asks'), [jumpTo(label)]);
const perform = (label) => evaluate(call(undefined, `#${label}`));

function figuresOf(bodies, performed = []) {
  const paragraphs = Object.entries(bodies).map(([label, body]) => ({ label, title: label, body }));
  const routines = performed.map((label) => ({ key: `#${label}`, first: label, last: label }));
  const procedure = { paragraphs: [{ label: 'untitled', body: [] }, ...paragraphs], start: 'untitled', routines };
  return structure(procedure, new NamePool()).paragraphs;
}

test('a loop with one entry is structured', () => {
  expect(figuresOf({ a: [work], b: [work, maybe('a')] })).toEqual({ total: 2, structured: 2 });
});

test('every paragraph of a loop with two entries counts against it, and no other', () => {
  const loop = { a: [work, maybe('z')], b: [work], c: [work], d: [work, jumpTo('a')] };
  expect(figuresOf({ s: [maybe('b')], ...loop, z: [work] })).toEqual({ total: 6, structured: 2 });
});

test('a routine that is left for its caller puts both into a dispatch loop', () => {
  const bodies = { a: [perform('b'), perform('c'), jumpTo(END)], c: [work], b: [maybe('a')] };
  expect(figuresOf(bodies, ['b', 'c'])).toEqual({ total: 3, structured: 1 });
});
