import { breakCycle } from './architecture/break-cycle.js';
import { extractDao } from './architecture/extract-dao.js';
import { extractInterface } from './architecture/extract-interface.js';
import { modularise } from './architecture/modularise.js';
import { move } from './architecture/move.js';
import { splitClass } from './architecture/split-class.js';
import { rename } from './data/rename.js';
import { replaceFlag } from './data/replace-flag.js';
import { widenField } from './data/widen-field.js';
import { extractLocal } from './local/extract-local.js';
import { extractOperation } from './operations/extract-operation.js';
import { extractValueObject } from './operations/extract-value-object.js';
import { hoistDeclarations } from './local/hoist-declarations.js';
import { inline } from './local/inline.js';
import { introduceConstant } from './local/introduce-constant.js';
import { localise } from './local/localise.js';
import { mergeClones } from './operations/merge-clones.js';
import { moveToParameter } from './operations/move-to-parameter.js';
import { noteSummary } from './local/note-summary.js';
import { recursionToIteration } from './local/recursion-to-iteration.js';
import { reduceNesting } from './local/reduce-nesting.js';
import { removeComment } from './local/remove-comment.js';
import { removeUnused } from './local/remove-unused.js';
import { splitOperation } from './operations/split-operation.js';
import { splitVariable } from './local/split-variable.js';
import type { Refactoring } from './refactoring.js';

/** Those of the plug-ins follow. */
export const REFACTORINGS: Refactoring[] = [
  breakCycle,
  extractDao,
  extractInterface,
  modularise,
  move,
  splitClass,
  rename,
  replaceFlag,
  widenField,
  extractLocal,
  extractOperation,
  extractValueObject,
  hoistDeclarations,
  inline,
  introduceConstant,
  localise,
  mergeClones,
  moveToParameter,
  noteSummary,
  recursionToIteration,
  reduceNesting,
  removeComment,
  removeUnused,
  splitOperation,
  splitVariable,
];
