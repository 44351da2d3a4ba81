import type { Rule } from './rule.js';
import { callCycle } from './rules/call-cycle.js';
import { clonedCode } from './rules/cloned-code.js';
import { commentedOutCode } from './rules/commented-out-code.js';
import { complexOperation } from './rules/complex-operation.js';
import { declaredTwice } from './rules/declared-twice.js';
import { deepNesting } from './rules/deep-nesting.js';
import { dependencyCycle } from './rules/dependency-cycle.js';
import { dependencyRule } from './rules/dependency-rule.js';
import { fanIn } from './rules/fan-in.js';
import { fanOut } from './rules/fan-out.js';
import { interfaceSegregation } from './rules/interface-segregation.js';
import { largeClass } from './rules/large-class.js';
import { largeOperation } from './rules/large-operation.js';
import { longExpression } from './rules/long-expression.js';
import { longParameterList } from './rules/long-parameter-list.js';
import { magicNumber } from './rules/magic-number.js';
import { manyAttributes } from './rules/many-attributes.js';
import { manyOperations } from './rules/many-operations.js';
import { readBeforeWrite } from './rules/read-before-write.js';
import { repeatedExpression } from './rules/repeated-expression.js';
import { severalTypes } from './rules/several-types.js';
import { tangledCalls } from './rules/tangled-calls.js';
import { todoNote } from './rules/todo-note.js';
import { unreachableCode } from './rules/unreachable-code.js';
import { unstructuredFlow } from './rules/unstructured-flow.js';
import { unusedOperation } from './rules/unused-operation.js';
import { unusedVariable } from './rules/unused-variable.js';

/** Those of the plug-ins follow. */
export const RULES: Rule[] = [
  longParameterList,
  largeOperation,
  largeClass,
  manyOperations,
  manyAttributes,
  fanOut,
  fanIn,
  complexOperation,
  deepNesting,
  longExpression,
  tangledCalls,
  callCycle,
  dependencyCycle,
  interfaceSegregation,
  dependencyRule,
  clonedCode,
  repeatedExpression,
  magicNumber,
  unusedVariable,
  unusedOperation,
  unreachableCode,
  severalTypes,
  declaredTwice,
  readBeforeWrite,
  commentedOutCode,
  todoNote,
  unstructuredFlow,
];
