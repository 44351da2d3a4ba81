import type { Checked, CheckedOf } from './checked.js';
import type { Classifier, Field, Model } from './declarations.js';
import type { Body, Statement } from './statements.js';
import { allStatements, mapBodies, mapOwnExpressions, mapSharing, withPart } from './traversal.js';

/** Changes each expression directly inside an expression; for a lambda, those of its statements. */
export function mapParts(it: Checked, change: (part: Checked) => Checked): Checked {
  switch (it.kind) {
    case 'attribute':
    case 'isKindOf':
    case 'asType':
      return it.target ? withPart(it, 'target', change(it.target)) : it;
    case 'field':
    case 'index':
      return withPart(withPart(it, 'target', change(it.target)), 'index', it.index && change(it.index));
    case 'bytesOf':
      return withPart(it, 'field', mapParts(it.field, change) as CheckedOf<'field'>);
    case 'over':
      return withPart(it, 'storage', change(it.storage));
    case 'call':
    case 'apply':
      return withPart(withPart(it, 'target', it.target && change(it.target)), 'args', mapSharing(it.args, change));
    case 'reference':
      return withPart(it, 'place', change(it.place));
    case 'builtin':
    case 'new':
      return withPart(it, 'args', mapSharing(it.args, change));
    case 'unary':
      return withPart(it, 'operand', change(it.operand));
    case 'binary':
      return withPart(withPart(it, 'left', change(it.left)), 'right', change(it.right));
    case 'conditional': {
      const tested = withPart(it, 'condition', change(it.condition));
      return withPart(withPart(tested, 'then', change(it.then)), 'otherwise', change(it.otherwise));
    }
    case 'collection':
      return withPart(it, 'items', mapSharing(it.items, change));
    case 'convert':
    case 'fit':
      return withPart(it, 'value', change(it.value));
    case 'lambda':
      return withPart(it, 'body', mapExpressionsIn(it.body, change));
    default:
      return it;
  }
}

function mapExpressionsIn(body: Body<Checked>, change: (whole: Checked) => Checked): Body<Checked> {
  const inBody = (inner: Body<Checked>): Body<Checked> => mapSharing(inner, inStatement);
  const inStatement = (it: Statement<Checked>): Statement<Checked> => mapOwnExpressions(mapBodies(it, inBody), change);
  return inBody(body);
}

/** Gives a function that replaces every part of an expression, inner ones first. */
function rewriting(change: (part: Checked) => Checked): (whole: Checked) => Checked {
  const rewrite = (it: Checked): Checked => change(mapParts(it, rewrite));
  return rewrite;
}

function collectingInto(found: Checked[]): (whole: Checked) => Checked {
  const collect = (it: Checked): Checked => (found.push(it), mapParts(it, collect));
  return collect;
}

/** An expression and all its parts, outer ones first. */
export function partsOf(expression: Checked, found: Checked[] = []): Checked[] {
  collectingInto(found)(expression);
  return found;
}

/** Those directly inside it. A lambda has none. */
export function checkedOperandsOf(it: Checked): Checked[] {
  const found: Checked[] = [];
  if (it.kind !== 'lambda') mapParts(it, (part) => (found.push(part), part));
  return found;
}

export function expressionsIn(body: Body<Checked>): Checked[] {
  const found: Checked[] = [];
  const collect = collectingInto(found);
  for (const statement of allStatements(body)) mapOwnExpressions(statement, collect);
  return found;
}

/** Applies a rewrite of statements to a body and to the body of each lambda in it. */
export function withLambdas(body: Body<Checked>, change: (body: Body<Checked>) => Body<Checked>): Body<Checked> {
  return change(
    mapExpressionsIn(
      body,
      rewriting((it) => (it.kind === 'lambda' ? withPart(it, 'body', change(it.body)) : it)),
    ),
  );
}

const placesWritten = new WeakMap<Body<Checked>, readonly Checked[]>();

/** Every place that the body assigns or hands over by reference, in its lambdas too. */
export function placesWrittenIn(body: Body<Checked>): readonly Checked[] {
  const known = placesWritten.get(body);
  if (known) return known;
  const [statements, handedOver] = [allStatements(body), [] as Checked[]];
  for (const it of expressionsIn(body)) {
    if (it.kind === 'lambda') allStatements(it.body, statements);
    else if (it.kind === 'reference') handedOver.push(it.place);
  }
  const assigned: Checked[] = [];
  for (const it of statements) {
    if (it.kind === 'assign') assigned.push(it.target);
    else if (it.kind === 'for') assigned.push(it.start.target, it.step.target);
  }
  const places = assigned.concat(handedOver);
  placesWritten.set(body, places);
  return places;
}

export function localNames(expressions: readonly Checked[]): Set<string> {
  return new Set(expressions.flatMap((it) => (it.kind === 'local' ? [it.name] : [])));
}

/** The variables that the lambdas of a body mention. */
export function capturedIn(body: Body<Checked>): Set<string> {
  return localNames(expressionsIn(body).flatMap((it) => (it.kind === 'lambda' ? partsOf(it) : [])));
}

export function mapClassifiers(
  model: Model<Checked>,
  change: (classifier: Classifier<Checked>, packageName: string) => Classifier<Checked>,
): Model<Checked> {
  return {
    packages: model.packages.map((it) => ({ ...it, classifiers: it.classifiers.map((each) => change(each, it.name)) })),
  };
}

/** Changes the activity of the constructor and of each operation. */
export function mapActivities(
  it: Classifier<Checked>,
  change: (body: Body<Checked>) => Body<Checked>,
): Classifier<Checked> {
  return {
    ...it,
    creation: it.creation && { ...it.creation, body: change(it.creation.body) },
    operations: it.operations.map((operation) => withPart(operation, 'body', operation.body && change(operation.body))),
  };
}

/** Replaces every part of every expression that a classifier executes. */
export function rewriteClassifier(it: Classifier<Checked>, change: (part: Checked) => Checked): Classifier<Checked> {
  const rewrite = rewriting(change);
  const initialised = <T extends Field<Checked>>(member: T): T => ({
    ...member,
    initial: member.initial && rewrite(member.initial),
    ...(member.fields && { fields: member.fields.map(initialised) }),
  });
  const { creation, operations } = mapActivities(it, (body) => mapExpressionsIn(body, rewrite));
  return {
    ...it,
    operations,
    creation: creation && {
      ...creation,
      superArgs: creation.superArgs.map(rewrite),
    },
    attributes: it.attributes.map(initialised),
    fields: it.fields.map(initialised),
  };
}
