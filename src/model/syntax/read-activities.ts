import type { Expression } from '../expressions.js';
import type { Assignment, Body, Statement } from '../statements.js';
import { BYTES, named, VOID } from '../types.js';
import type { AssignmentNode, ExpressionNode, IfNode, StatementNode } from './generated/ast.js';
import { readGenericType, readParameters, readType } from './read-types.js';
import type { ReadingContext } from './reading-context.js';

/** Turns the syntax of statements and expressions into model data. */
export class ActivityReader {
  constructor(private readonly context: ReadingContext) {}

  body(nodes: readonly StatementNode[]): Body {
    return nodes.map((node) => ({ ...this.statement(node), ...this.context.element(node) }));
  }

  expression(node: ExpressionNode): Expression {
    return { ...this.bareExpression(node), position: this.context.position(node) };
  }

  expressions(nodes: readonly ExpressionNode[]): Expression[] {
    return nodes.map((node) => this.expression(node));
  }

  private statement(node: StatementNode): Statement {
    switch (node.$type) {
      case 'VariableNode': {
        const type = node.type && readType(node.type, this.context);
        return { kind: 'variable', name: node.name, type, value: this.expression(node.value) };
      }
      case 'SimpleNode': {
        const target = this.expression(node.target);
        return node.value
          ? { kind: 'assign', target, value: this.expression(node.value) }
          : { kind: 'evaluate', value: target };
      }
      case 'IfNode':
        return this.branches(node);
      case 'SwitchNode': {
        const cases = node.cases.map((it) => ({ values: this.expressions(it.values), body: this.body(it.body) }));
        return { kind: 'switch', subject: this.expression(node.subject), cases, otherwise: this.body(node.otherwise) };
      }
      case 'WhileNode': {
        const dispatch = node.dispatch || undefined;
        return { kind: 'while', condition: this.expression(node.condition), dispatch, ...this.loop(node) };
      }
      case 'RepeatNode':
        return { kind: 'repeat', until: this.expression(node.until), ...this.loop(node) };
      case 'ForNode': {
        const [start, step] = [this.assignment(node.start), this.assignment(node.step)];
        return { kind: 'for', start, condition: this.expression(node.condition), step, ...this.loop(node) };
      }
      case 'RangeNode': {
        const first = this.expression(node.first);
        if (!node.last) return { kind: 'each', name: node.name, collection: first, ...this.loop(node) };
        return { kind: 'count', name: node.name, first, last: this.expression(node.last), ...this.loop(node) };
      }
      case 'BlockNode':
        return { kind: 'block', label: node.label, body: this.body(node.body) };
      case 'LeaveNode':
        return { kind: node.kind, label: node.label };
      case 'ReturnNode':
        return { kind: 'return', value: node.value && this.expression(node.value) };
      case 'ThrowNode':
        return { kind: 'throw', value: this.expression(node.value) };
      case 'TryNode': {
        const catches = node.catches.map(({ name, type, body }) => ({
          name,
          type: readType(type, this.context),
          body: this.body(body),
        }));
        return { kind: 'try', body: this.body(node.body), catches, cleanup: this.body(node.cleanup) };
      }
      case 'SkipNode':
        return { kind: 'skip' };
    }
  }

  private loop(node: { label?: string; body: StatementNode[] }): { label?: string; body: Body } {
    return { label: node.label, body: this.body(node.body) };
  }

  private assignment(node: AssignmentNode): Assignment {
    return { kind: 'assign', target: this.expression(node.target), value: this.expression(node.value) };
  }

  private branches(node: IfNode): Statement {
    const otherwise = node.alternatives.reduceRight<Body>(
      (rest, it) => [
        {
          kind: 'if',
          condition: this.expression(it.condition),
          then: this.body(it.body),
          otherwise: rest,
          ...this.context.element(it),
        },
      ],
      this.body(node.otherwise),
    );
    return { kind: 'if', condition: this.expression(node.condition), then: this.body(node.body), otherwise };
  }

  private bareExpression(node: ExpressionNode): Expression {
    switch (node.$type) {
      case 'NumberNode':
        return { kind: 'number', value: node.value };
      case 'StringNode':
        return { kind: 'string', value: node.value };
      case 'WordNode':
        return node.word === 'true' || node.word === 'false'
          ? { kind: 'boolean', value: node.word === 'true' }
          : { kind: node.word };
      case 'NameNode':
        return node.isCall
          ? { kind: 'call', name: node.name, args: this.expressions(node.args) }
          : { kind: 'name', name: node.name };
      case 'AccessNode': {
        const access = { target: this.expression(node.target), name: node.name };
        return node.isCall
          ? { kind: 'call', ...access, args: this.expressions(node.args) }
          : { kind: 'member', ...access };
      }
      case 'IndexNode':
        return { kind: 'index', target: this.expression(node.target), index: this.expression(node.index) };
      case 'ArrowNode': {
        const target = this.expression(node.target);
        if (!node.type) return { kind: 'builtin', target, name: node.name ?? '', args: this.expressions(node.args) };
        return {
          kind: node.test === 'oclAsType' ? 'asType' : 'isKindOf',
          target,
          type: readType(node.type, this.context),
        };
      }
      case 'NewNode':
        return {
          kind: 'new',
          type: node.name === 'Bytes' ? BYTES : named(node.name),
          args: this.expressions(node.args),
        };
      case 'CollectionNode':
        return { kind: 'collection', type: readGenericType(node, this.context), items: this.expressions(node.items) };
      case 'UnaryNode':
        return { kind: 'unary', operator: node.operator, operand: this.expression(node.operand) };
      case 'BinaryNode':
        return {
          kind: 'binary',
          operator: node.operator,
          left: this.expression(node.left),
          right: this.expression(node.right),
        };
      case 'ConditionalNode': {
        const [then, otherwise] = [this.expression(node.then), this.expression(node.otherwise)];
        return { kind: 'conditional', condition: this.expression(node.condition), then, otherwise };
      }
      case 'LambdaNode': {
        const result = node.result ? readType(node.result, this.context) : VOID;
        return {
          kind: 'lambda',
          parameters: readParameters(node.parameters, this.context),
          result,
          body: this.body(node.body),
        };
      }
    }
  }
}
