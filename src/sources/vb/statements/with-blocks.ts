import type { Body } from '../../../model/statements.js';
import type { Access } from '../access/access.js';
import type * as ast from '../syntax/generated/ast.js';
import { canFail } from '../values/effects.js';
import { CONTAINER, type Value } from '../values/value.js';
import type { Activity } from './activity.js';
import { bodyOf } from './blocks.js';
import { held } from './held-values.js';

export function withBlock(node: ast.With, activity: Activity): Body {
  const { subjects } = activity.scope;
  const isSteady = ({ place }: Access, { code, type }: Value): boolean =>
    place
      ? place.variable?.declared.kind === 'record' || activity.isSteadyIn(node, place.variable)
      : !canFail(code) && (code.kind !== 'new' || type.kind !== 'object' || type.of?.title === 'WorksheetFunction');
  const [before, subject] = held(node.subject, 'subject', (it) => it.read(CONTAINER), isSteady, activity);
  subjects.push(subject);
  const body = activity.watching(node, subject.place?.variable, () => bodyOf(node, 'body', activity));
  subjects.pop();
  return [...before, ...body];
}
