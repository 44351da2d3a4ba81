import { mapClassifiers, rewriteClassifier, withLambdas } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import { CORE_PACKAGE, qualified, type Classifier, type Model } from '../../model/declarations.js';
import { Symbols } from '../../model/symbols.js';
import { withCells } from './cells.js';
import { foldCondition } from './constants.js';
import { withPlainSteps } from './counters.js';
import { defaultValue } from './defaults.js';
import { lowerFit } from './fits.js';
import { lowerLoops } from './loops.js';
import { analyseMutability, type Mutability } from './mutability.js';
import { lowerRecords } from './records.js';
import { mapWithParameters, sharedIn, type Activity } from './scopes.js';
import { withQuickSearches } from './searches.js';
import { shakeLibraries } from './shaking.js';
import { splitLargeActivities } from './splitting.js';

/**
 * The rewrites that every target needs. The result has no record, `fit`, `over` or `bytesOf`, and no unused library code.
 */
export function lower(whole: Model<Checked>): Model<Checked> {
  // Lowering adds calls of the core library only, so the others need not be lowered whole.
  const checked = shakeLibraries(whole, [CORE_PACKAGE]);
  const symbols = new Symbols(checked);
  const classes = lowerRecords(withPlainSteps(checked), symbols);
  const mutability = analyseMutability(classes);
  const spelledOut = mapClassifiers(withQuickSearches(classes, symbols, mutability), (it, packageName) => {
    const owner = qualified(packageName, it.name);
    const complete = withDefaults(withOpenOperations(it, owner, symbols), owner, mutability);
    return rewriteClassifier(complete, (part) => (part.kind === 'fit' ? lowerFit(part, symbols) : foldCondition(part)));
  });
  return shakeLibraries(spelledOut);
}

/**
 * What Java, C# and TypeScript need besides. The result has no by-reference parameter, no unreachable
 * statement and no activity too large for a method.
 */
export function lowerForBraces(model: Model<Checked>): Model<Checked> {
  const [symbols, mutability] = [new Symbols(model), analyseMutability(model)];
  const withLoweredLoops = <A extends Activity>(activity: A): A => {
    const facts = { symbols, mutability, isShared: sharedIn(activity) };
    return { ...activity, body: activity.body && withLambdas(activity.body, (body) => lowerLoops(body, facts)) };
  };
  return mapClassifiers(model, (it, packageName) => {
    const looped = mapWithParameters(it, withLoweredLoops);
    return withCells(splitLargeActivities(looped, qualified(packageName, it.name)));
  });
}

function withDefaults(it: Classifier<Checked>, owner: string, mutability: Mutability): Classifier<Checked> {
  const attributes = it.attributes.map((attribute) =>
    attribute.initial || mutability.isSetByConstructor(owner, attribute.name)
      ? attribute
      : { ...attribute, initial: defaultValue(attribute.type) },
  );
  return { ...it, attributes };
}

/** C# and TypeScript want an abstract class to list the operations of its interfaces that it leaves open. */
function withOpenOperations(it: Classifier<Checked>, owner: string, symbols: Symbols<Checked>): Classifier<Checked> {
  if (!it.abstract) return it;
  const promised = it.implements
    .flatMap((name) => symbols.lineage(name))
    .flatMap((name) => symbols.classifier(name).operations);
  const open = promised.filter((operation) => symbols.operation(owner, operation.name)?.member === operation);
  return { ...it, operations: [...it.operations, ...new Set(open)] };
}
