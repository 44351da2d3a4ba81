import { capturedIn, mapActivities, mapClassifiers, withLambdas } from '../../../model/checked-traversal.js';
import type { Checked } from '../../../model/checked.js';
import { withoutUnreachable } from '../../../model/completion.js';
import { qualified, type Model } from '../../../model/declarations.js';
import { Symbols } from '../../../model/symbols.js';
import { withCells, type Sharing } from '../../lowering/cells.js';
import { analyseMutability } from '../../lowering/mutability.js';
import { withInitialValuesInConstructor } from '../../lowering/initial-values.js';
import { statementsWithLambdas } from '../../lowering/scopes.js';
import { shortLivedAmong } from '../closures.js';
import { isAssignedByCall } from '../writer.js';
import { isDataclass, withPlainFields } from './classes.js';
import { withLazyConstants } from './constants.js';
import { withinNestingLimits } from './depth.js';
import { withoutLabels } from './jumps.js';
import { withNarrowing } from './narrowing.js';
import { withPlacesFirst } from './order.js';
import { withRanges } from './ranges.js';

const SHARING: Sharing = {
  unassignable(body, wanted) {
    const shortLived = shortLivedAmong(statementsWithLambdas(body));
    return wanted.filter((name) => shortLived.has(name));
  },
  canRefer: (place) => !isAssignedByCall(place),
};

/** What Python needs besides the common lowering. Of loops, only `while`, `count` and `each` are left, without labels. */
export function lowerForPython(common: Model<Checked>): Model<Checked> {
  const model = withLazyConstants(withPlainFields(common));
  const [symbols, mutability] = [new Symbols(model), analyseMutability(model)];
  return mapClassifiers(model, (written, packageName) => {
    const owner = qualified(packageName, written.name);
    const constructed = isDataclass(written) ? written : withInitialValuesInConstructor(written, owner);
    const reachable = mapActivities(constructed, (it) => withLambdas(it, withoutUnreachable));
    return mapActivities(withCells(withinNestingLimits(reachable, owner), SHARING), (activity) => {
      const [ranged, captured] = [withRanges(activity), capturedIn(activity)];
      const plain = withLambdas(ranged, (body) => withPlacesFirst(withoutLabels(body), symbols, mutability, captured));
      return withLambdas(plain, withNarrowing);
    });
  });
}
