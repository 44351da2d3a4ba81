import { expressionsIn } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import { STORAGE, type Model, type Operation } from '../../model/declarations.js';
import type { Body } from '../../model/statements.js';
import { Symbols } from '../../model/symbols.js';
import { named, VOID } from '../../model/types.js';
import { lower } from './lower.js';
import { loweredClass, loweredOperation, run } from './nodes.js';
import { activityOf, membersOf, referencesOf, splitKey } from './references.js';

const PACKAGE = 'amdreTests';

/** For each classifier of a library: the operations by which tests make and inspect its objects. */
const NEEDS: Readonly<Record<string, readonly string[]>> = {
  [STORAGE]: ['assign', 'holding', 'text'].map((it) => `${STORAGE}.${it}`),
  'cobol::DataFile': ['cobol::RunUnit.closeFiles'],
  'vb::VbDate': ['vb::VbDate.ofParts', 'vb::VbDate.toText'],
  'vb::VariantArray': ['vb::VariantArray.of'],
  'excel::Workbook': ['excel::Workbook.sheet', 'excel::Worksheet.range', 'excel::Range.value', 'excel::Range.setValue'],
};

/** Lowers a model without dropping what any test of it can need, so that new tests never change the code. */
export function lowerForTests(model: Model<Checked>): Model<Checked> {
  return lowerWithBodies(model, [], (it) => it).model;
}

/** Also lowers the bodies as if they were part of the model. `finish` is the target's own lowering. */
export function lowerWithBodies(
  model: Model<Checked>,
  bodies: readonly Body<Checked>[],
  finish: (model: Model<Checked>) => Model<Checked>,
): { model: Model<Checked>; bodies: Body<Checked>[] } {
  const operations = [...bodies, needsOf(model).map(run)].map((body, index): Operation<Checked> =>
    loweredOperation(`body${index}`, { body }),
  );
  const holder = loweredClass('Tests', operations);
  const { packages } = finish(
    lower({ packages: [...model.packages, { name: PACKAGE, imports: [], classifiers: [holder] }] }),
  );
  const lowered = new Map(packages.at(-1)?.classifiers[0]?.operations.map((it) => [it.name, it.body]));
  return {
    model: { packages: packages.slice(0, -1) },
    bodies: bodies.map((_, index) => lowered.get(`body${index}`) ?? []),
  };
}

/** These only mention things, and never run. */
function needsOf(model: Model<Checked>): Checked[] {
  const symbols = new Symbols(model);
  const own = model.packages.filter((it) => !it.library).flatMap((it) => it.classifiers);
  const members = own.flatMap(membersOf);
  const mentioned = new Set([...referencesOf(members).classifiers].flatMap((it) => symbols.lineage(it)));
  const calls = [...mentioned]
    .flatMap((it) => NEEDS[it] ?? [])
    .map((key): Checked => {
      const [home, name] = splitKey(key);
      return { kind: 'call', owner: symbols.operation(home, name)?.owner ?? home, name, args: [], type: VOID };
    });
  const parameters = members.flatMap((it) => ('parameters' in it ? it.parameters : []));
  const expressions = members.flatMap((it) => expressionsIn(activityOf(it)));
  const records = [...parameters, ...expressions.filter((it) => it.kind === 'over' || it.kind === 'field')].flatMap(
    ({ type }) => (type.kind === 'named' && symbols.classifier(type.name).stored ? [type.name] : []),
  );
  return [...calls, ...[...new Set(records)].map((it): Checked => ({ kind: 'new', args: [], type: named(it) }))];
}
