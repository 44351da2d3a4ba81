import { ifThen } from '../../../model/build.js';
import type { Body } from '../../../model/statements.js';
import type { Context } from '../context.js';
import { translateEmbedded } from '../embedded/statements.js';
import { unsupported } from '../../faults.js';
import * as ast from '../syntax/generated/ast.js';
import { translateAddOrSubtract, translateCompute, translateDivide, translateMultiply } from './arithmetic.js';
import { translateCall, translateCancel } from './calls.js';
import { conditionOf } from './conditions.js';
import { translateDisplay } from './display.js';
import { translateSetEnvironment } from './environment.js';
import { translateEvaluate } from './evaluate.js';
import { translateFileStatement } from './file-statements.js';
import { translateInitialize } from './initialize.js';
import { translateInspect } from './inspect.js';
import { translateAlter, translateExit, translateGoTo } from './jumps.js';
import { translateMove } from './moves.js';
import { translatePerform } from './perform.js';
import { translateReportStatement } from '../reports/statements.js';
import { translateAccept } from './accept.js';
import { translateGoBack, translateStop } from './endings.js';
import { translateSortStatement } from './sorting.js';
import { translateSearch } from './search.js';
import { translateSet } from './set.js';
import { claimingFor } from './shared-files.js';
import { standInStatement } from './stand-ins.js';
import { translateString, translateUnstring } from './strings.js';

/** Each statement of the result has an origin, and the first for each COBOL statement has its comments. */
export function translateAll(nodes: readonly ast.Statement[], context: Context): Body {
  return nodes.flatMap((node): Body => {
    const body = context.reporter.attempt(
      () => translate(node, context),
      (fault) => [standInStatement(fault)],
    );
    const { origin, comments } = context.reporter.element(node);
    const located = body.map((it) => ({ ...it, origin: it.origin ?? origin }));
    const [first = { kind: 'skip', origin } as const, ...rest] = located;
    return comments
      ? [{ ...first, comments: [...comments, ...('comments' in first ? (first.comments ?? []) : [])] }, ...rest]
      : located;
  });
}

function translate(node: ast.Statement, context: Context): Body {
  if (ast.isFileStatement(node)) return [...claimingFor(node, context), ...translateFileStatement(node, context)];
  if (ast.isSortStatement(node)) return [...claimingFor(node, context), ...translateSortStatement(node, context)];
  if (ast.isReportStatement(node)) return translateReportStatement(node, context);
  switch (node.$type) {
    case 'Accept':
      return translateAccept(node, context);
    case 'Add':
    case 'Subtract':
      return translateAddOrSubtract(node, context);
    case 'Alter':
      return translateAlter(node, context);
    case 'Call':
      return translateCall(node, context);
    case 'Cancel':
      return translateCancel(node, context);
    case 'Compute':
      return translateCompute(node, context);
    case 'Continue':
    case 'Entry':
      return [];
    case 'Display':
      return translateDisplay(node, context);
    case 'Divide':
      return translateDivide(node, context);
    case 'Embedded':
      return translateEmbedded(node, context);
    case 'Evaluate':
      return translateEvaluate(node, context);
    case 'Exit':
      return translateExit(node, context);
    case 'GoBack':
      return translateGoBack(node, context);
    case 'GoTo':
      return translateGoTo(node, context);
    case 'If':
      return [
        ifThen(
          conditionOf(node.condition, context),
          translateAll(node.then, context),
          translateAll(node.otherwise, context),
        ),
      ];
    case 'Initialize':
      return translateInitialize(node, context);
    case 'Inspect':
      return translateInspect(node, context);
    case 'Move':
      return translateMove(node, context);
    case 'Multiply':
      return translateMultiply(node, context);
    case 'NextSentence':
      return [{ kind: 'break', label: context.surroundings.sentenceBlock }];
    case 'Perform':
      return translatePerform(node, context);
    case 'Search':
      return translateSearch(node, context);
    case 'SetEnvironment':
      return translateSetEnvironment(node, context);
    case 'SetStatement':
      return translateSet(node, context);
    case 'Skipped':
      return unsupported(context.at(node), node.verb);
    case 'Stop':
      return translateStop(node, context);
    case 'StringStatement':
      return translateString(node, context);
    case 'Unstring':
      return translateUnstring(node, context);
  }
}
