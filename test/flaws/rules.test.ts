import { describe, expect, test } from 'vitest';
import { findFlaws } from '../../src/flaws/find.js';
import { FLAW_CODES, MEASURED_CODES } from '../../src/flaws/flaw.js';
import { RULES } from '../../src/flaws/rules.js';
import { metricsOf } from '../../src/flaws/summary.js';
import { systemOf } from '../refactorings/pairs.js';

const flawsIn = (code, texts, settings) =>
  findFlaws(systemOf(...[texts].flat()), settings).filter((it) => it.code === code);
const subjectsIn = (code, text) => flawsIn(code, text).map((it) => it.subject ?? it.element);

test('each code has one rule, and a threshold if it is measured', () => {
  expect(RULES.map((it) => it.code)).toEqual(FLAW_CODES);
  const defaults = RULES.filter((it) => it.threshold !== undefined).map((it) => [it.code, it.threshold]);
  expect(defaults.map(([code]) => code)).toEqual(MEASURED_CODES);
  expect(Object.fromEntries(defaults)).toMatchObject({
    ...{ EPL: 8, EFS: 100, ECS: 1000, ENO: 15, ENA: 20 },
    ...{ EFO: 6, EFI: 6, CC: 10, EDN: 3, MEL: 20 },
  });
});

describe.for(RULES)('$code', ({ code, examples }) => {
  const settings = { thresholds: { [code]: examples.threshold } };

  test('finds its flawed example, and says where', () => {
    const flaws = flawsIn(code, examples.flawed, settings);
    expect(flaws).not.toEqual([]);
    for (const { element, position } of flaws) {
      expect(element).toMatch(/^p::\w+/);
      expect(position.file).toBe('0.model');
    }
  });

  test('passes its sound example', () => {
    expect(flawsIn(code, examples.sound, settings)).toEqual([]);
  });

  test('leaves a library out', () => {
    const packages = [`library package books;\n${examples.flawed}`, 'class Own {}'];
    expect(flawsIn(code, packages, settings)).toEqual([]);
  });
});

test('a measure at its threshold is no flaw, and one above it is', () => {
  const taking = (count) =>
    `interface I { operation f(${Array.from({ length: count }, (_, at) => `p${at} : int`).join(', ')}); }`;
  expect(flawsIn('EPL', taking(8))).toEqual([]);
  expect(flawsIn('EPL', taking(9))).toMatchObject([{ element: 'p::I.f', message: 'has 9 parameters, more than 8' }]);
  expect(flawsIn('EPL', taking(9), { thresholds: { EPL: 9 } })).toEqual([]);
});

test('an acceptance covers one subject, or all of an element', () => {
  const tax = 'class Tax { query of(net : int) : int post: result = net * 19 div 100; }';
  const left = (acceptance) =>
    flawsIn('MGN', tax, { accepted: [{ code: 'MGN', reason: 'law', ...acceptance }] }).map((it) => it.subject);
  expect(left({ element: 'p::Tax', subject: '19' })).toEqual(['100']);
  expect(left({ element: 'p::Tax' })).toEqual([]);
  expect(left({ element: 'p::Other' })).toEqual(['19', '100']);
  expect(left({ element: 'p::Tax', code: 'DE' })).toEqual(['19', '100']);
});

test('the density counts flaws per 100 statements', () => {
  const system = systemOf('class C { operation f(n : int) : int activity: n := n + 1; return n; end }');
  expect(metricsOf(system, 1)).toMatchObject({ classes: 1, operations: 1, statements: 2, flawDensity: 50 });
});

test('CBR2 is one flaw for operations that call each other', () => {
  const text = 'class C { operation a() activity: b(); end operation b() activity: a(); end }';
  expect(flawsIn('CBR2', text)).toMatchObject([{ element: 'p::C.a', message: 'calls itself through C.b' }]);
});

test('ADP finds packages in a cycle, although their classes are in none', () => {
  const packages = [
    'package a; class A1 { attribute it : b::B1?; } class A2 {}',
    'package b; class B1 {} class B2 { attribute it : a::A2?; }',
  ];
  expect(flawsIn('ADP', packages)).toMatchObject([{ element: 'a', subject: 'a b' }]);
});

test('DE leaves out an expression whose input changes in between', () => {
  const around = (between) => `class C { operation f(a : int, b : int) : int activity:
    var x := a * b + 1; ${between} return x + (a * b + 1); end }`;
  expect(subjectsIn('DE', around('x := -x;'))).toEqual(['a * b + 1']);
  expect(subjectsIn('DE', around('a := -a;'))).toEqual([]);
});

test('UVA finds a field of a plain record, but none that lies in bytes', () => {
  const fields = 'R { attribute used : int(2); attribute spare : int(2); query get() : int post: result = used; }';
  expect(subjectsIn('UVA', `record ${fields}`)).toEqual(['p::R.spare']);
  expect(subjectsIn('UVA', `stored record ${fields}`)).toEqual([]);
});

test('UVA finds a parameter, unless an interface demands it', () => {
  const body = '{ operation f(n : int) activity: skip; end }';
  expect(subjectsIn('UVA', `class C ${body}`)).toEqual(['n']);
  expect(subjectsIn('UVA', `interface I { operation f(n : int); } class C implements I ${body}`)).toEqual([]);
  const heir = 'interface I { operation f(n : int); } class D extends C implements I {}';
  expect(subjectsIn('UVA', `class C ${body} ${heir}`)).toEqual([]);
});

test('a variable that is handed over by reference is neither unused nor unset', () => {
  const text = `class C {
    operation f() : int activity: var n := 0; bump(n); return n; end
    operation bump(ref n : int) activity: n := n + 1; end }`;
  expect([...subjectsIn('UVA', text), ...subjectsIn('RBW', text)]).toEqual([]);
});
