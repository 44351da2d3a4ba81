import { mapActivities, mapClassifiers, rewriteClassifier, withLambdas } from '../../model/checked-traversal.js';
import type { Checked, CheckedOf } from '../../model/checked.js';
import { remembered } from '../../model/collections.js';
import { qualified, type Classifier, type Model, type Operation } from '../../model/declarations.js';
import { allFields } from '../../model/layout.js';
import type { Assignment } from '../../model/statements.js';
import type { Symbols } from '../../model/symbols.js';
import { rewriteStatements } from '../../model/traversal.js';
import { isSized, unsized } from '../../model/types.js';
import { fitKeepingSign } from './fits.js';
import { local, loweredOperation, selfIn } from './nodes.js';
import { inRole } from './roles.js';
import { CREATE, OVER, StoredRecord, type RecordUse } from './stored-record.js';

/** Turns records into classes with accessors. Afterwards a `field` expression stands for a call of an accessor. */
export function lowerRecords(model: Model<Checked>, symbols: Symbols<Checked>): Model<Checked> {
  const useOf = findUses(model, symbols);
  return mapClassifiers(model, (written, packageName) => {
    const name = qualified(packageName, written.name);
    const asClass = written.stored
      ? new StoredRecord(name, symbols).asClass(useOf(name))
      : written.kind === 'record'
        ? new StoredRecord(name, symbols).addedTo(plainRecordAsClass(written, name), useOf(name))
        : written;
    const keepingSigns = mapActivities(asClass, (activity) =>
      withLambdas(activity, (body) =>
        rewriteStatements(body, (it) => [it.kind === 'assign' ? keepSign(it, symbols) : it]),
      ),
    );
    return rewriteClassifier(keepingSigns, (it) => asCall(it, symbols));
  });
}

function findUses(model: Model<Checked>, symbols: Symbols<Checked>): (record: string) => RecordUse {
  const uses = new Map<string, RecordUse>();
  const useOf = (record: string): RecordUse =>
    remembered(uses, record, () => ({ fieldsSeenAsBytes: new Set<string>(), isCreated: false, isOverlaid: false }));
  for (const classifier of model.packages.flatMap((it) => it.classifiers)) {
    for (const { type } of allFields(classifier.fields)) if (type.kind === 'named') useOf(type.name).isOverlaid = true;
    rewriteClassifier(classifier, (it) => {
      if (it.kind === 'bytesOf') useOf(it.field.owner).fieldsSeenAsBytes.add(it.field.name);
      if (it.kind === 'over' && it.type.kind === 'named') useOf(it.type.name).isOverlaid = true;
      const created = createdRecord(it, symbols);
      if (created) useOf(created).isCreated = true;
      return it;
    });
  }
  return useOf;
}

function createdRecord(it: Checked, symbols: Symbols<Checked>): string | undefined {
  if (it.kind !== 'new' || it.args.length > 0 || it.type.kind !== 'named') return undefined;
  return symbols.classifier(it.type.name).stored ? it.type.name : undefined;
}

function asCall(it: Checked, symbols: Symbols<Checked>): Checked {
  const { type } = it;
  if (it.kind === 'over' && type.kind === 'named')
    return { kind: 'call', owner: type.name, name: OVER, args: [it.storage], type };
  if (it.kind === 'bytesOf') {
    const { target, owner, name, index } = it.field;
    return { kind: 'call', target, owner, name: inRole('bytes', name), args: index ? [index] : [], type };
  }
  const created = createdRecord(it, symbols);
  return created ? { kind: 'call', owner: created, name: CREATE, args: [], type } : it;
}

function keepSign<A extends Assignment<Checked>>(it: A, symbols: Symbols<Checked>): A {
  const { target, value } = it;
  if (target.kind !== 'field' || value.kind !== 'fit' || !symbols.liesInBytes(target.owner, target.name)) return it;
  const isBinary = symbols.field(target.owner, target.name)?.member.encoding?.kind === 'binary';
  return isBinary ? it : { ...it, value: fitKeepingSign(value, symbols) };
}

function plainRecordAsClass(record: Classifier<Checked>, owner: string): Classifier<Checked> {
  const fields = record.fields.filter((field) => !field.stored).map((field) => ({ ...field, name: field.name ?? '' }));
  const accessors = fields.flatMap(({ name, type }): Operation<Checked>[] => {
    const store: CheckedOf<'attribute'> = {
      kind: 'attribute',
      target: selfIn(owner),
      owner,
      name: inRole('store', name),
      type,
    };
    const given = local('value', unsized(type));
    const value: Checked = isSized(type) ? { kind: 'fit', value: given, type } : given;
    return [
      loweredOperation(inRole('get', name), { result: unsized(type), body: [{ kind: 'return', value: store }] }),
      loweredOperation(inRole('set', name), {
        parameters: [{ name: 'value', type: given.type }],
        body: [{ kind: 'assign', target: store, value }],
      }),
    ];
  });
  const stores = fields.map((field) => ({ ...field, name: inRole('store', field.name), private: true }));
  return {
    ...record,
    kind: 'class',
    fields: [],
    attributes: [...record.attributes, ...stores],
    operations: [...accessors, ...record.operations],
  };
}
