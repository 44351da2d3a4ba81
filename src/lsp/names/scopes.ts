import { AstUtils, type AstNode, type URI } from 'langium';
import { name as nameOf } from '../../model/build.js';
import { checkReceiver, type Receiver } from '../../model/checker/members.js';
import { resolveDeclarations, type ResolvedPackage } from '../../model/checker/resolution.js';
import { nested, type Readings, type Scope } from '../../model/checker/scope.js';
import { checkActivity } from '../../model/checker/statements.js';
import { qualified } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Body } from '../../model/statements.js';
import { Symbols } from '../../model/symbols.js';
import * as ast from '../../model/syntax/generated/ast.js';
import { ActivityReader } from '../../model/syntax/read-activities.js';
import { readType } from '../../model/syntax/read-types.js';
import { ReadingContext } from '../../model/syntax/reading-context.js';
import { VOID, type Type } from '../../model/types.js';
import type { Snapshot } from '../snapshot.js';
import { ifPossible } from '../syntax.js';
import { outlineOf } from './outline.js';

export type VariableNode = ast.ParameterNode | ast.VariableNode | ast.RangeNode | ast.CatchNode;

interface Declarations {
  /** With all libraries. */
  readonly packages: readonly ResolvedPackage[];
  readonly symbols: Symbols<Expression>;
  readonly byUri: ReadonlyMap<string, ResolvedPackage | undefined>;
}

const CONTEXT = new ReadingContext('', '', undefined);
const READER = new ActivityReader(CONTEXT);

/** The checker's first stage, which gives a result however many errors the model has. */
export function declarationsOf(snapshot: Snapshot): Declarations {
  const own = snapshot.files.flatMap((file) => {
    const home = file.package ?? outlineOf(file, snapshot.parse);
    return home ? { uri: file.uri.toString(), home } : [];
  });
  const homes = own.map((it) => it.home);
  const packages = resolveDeclarations({ packages: [...homes, ...snapshot.librariesBeside(homes)] }, []);
  const byUri = new Map(own.map(({ uri }, index) => [uri, packages[index]]));
  return { packages, symbols: new Symbols({ packages }), byUri };
}

/** The scope that the checker has at a node. Missing if not even the file's package can be made out. */
export function scopeAt(snapshot: Snapshot, uri: URI, node: AstNode): Scope | undefined {
  const { symbols, byUri } = snapshot.derive(declarationsOf);
  const home = byUri.get(uri.toString());
  if (!home) return undefined;
  const member = AstUtils.getContainerOfType(node, ast.isMemberNode);
  const scope: Scope = {
    symbols,
    visibility: home.visibility,
    diagnostics: [],
    owner: qualified(home.name, AstUtils.getContainerOfType(node, ast.isClassifierNode)?.name ?? ''),
    hasSelf: ast.isOperationNode(member) ? !member.static : !ast.isAttributeNode(member),
    result: VOID,
    locals: new Map(),
    enclosing: [],
  };
  for (const it of variablesAt(node)) scope.locals.set(it.name, { type: ifPossible(() => typeOf(it, scope)) });
  if (ast.isOperationNode(member) && member.result && AstUtils.hasContainerOfType(node, (it) => it === member.post))
    scope.locals.set('result', { type: symbols.operation(scope.owner, member.name)?.member.result });
  return scope;
}

/** The declarations of the variables that are visible at a node, outermost first. */
export function variablesAt(node: AstNode): VariableNode[] {
  const { $container: around, $containerProperty: property = '', $containerIndex: index } = node;
  if (!around) return [];
  const own: VariableNode[] = 'parameters' in around ? (around.parameters as ast.ParameterNode[]) : [];
  const ofBody = property === 'body' && (ast.isRangeNode(around) || ast.isCatchNode(around)) ? [around] : [];
  const earlier = index === undefined ? [] : (Reflect.get(around, property) as AstNode[]).slice(0, index);
  return [...variablesAt(around), ...own, ...ofBody, ...earlier.filter(ast.isVariableNode)];
}

export function expressionOf(node: ast.ExpressionNode): Expression {
  return READER.expression(node);
}

/** Without a target, it is the enclosing classifier. */
export function receiverOf(target: ast.ExpressionNode | undefined, scope: Scope): Receiver | undefined {
  return ifPossible(() => checkReceiver(target && expressionOf(target), scope));
}

/** Has the checker read the declaration alone, and then the variable's name. */
function typeOf(variable: VariableNode, scope: Scope): Type | undefined {
  if (ast.isParameterNode(variable) || ast.isCatchNode(variable) || ('type' in variable && variable.type))
    return variable.type && scope.visibility.type(readType(variable.type, CONTEXT));
  const probe = nameOf(variable.name);
  const use: Body = [{ kind: 'evaluate', value: probe }];
  const [declaration] = READER.body([ast.isRangeNode(variable) ? { ...variable, body: [] } : variable]);
  if (!declaration) return undefined;
  const readings: Readings = { expressions: new Map(), statements: new Map() };
  const body = 'body' in declaration ? [{ ...declaration, body: use }] : [declaration, ...use];
  checkActivity([], body, nested(scope, { readings }));
  return readings.expressions.get(probe)?.type;
}
