import type { AstNode } from 'langium';
import {
  MODEL_FORMAT,
  type Attribute,
  type Classifier,
  type Constructor,
  type Encoding,
  type Field,
  type Operation,
  type Package,
  type Resource,
  type SignPlace,
} from '../declarations.js';
import { DiagnosticError, type Diagnostic } from '../diagnostic.js';
import { isDeviceName } from '../file-names.js';
import { childrenOf } from '../lean-parsing.js';
import { requireShallow } from '../nesting.js';
import { firstSyntaxError } from '../syntax-errors.js';
import { VOID } from '../types.js';
import * as ast from './generated/ast.js';
import { parseModel } from './parser.js';
import { ActivityReader } from './read-activities.js';
import { readParameters, readType } from './read-types.js';
import { ReadingContext } from './reading-context.js';

const RESOURCE_NAME = /^\w[\w.-]*$/;

const SIGN_PLACES: readonly SignPlace[] = [
  'trailing',
  'leading',
  'trailingSeparate',
  'leadingSeparate',
  'trailingOverpunch',
  'leadingOverpunch',
];

/** Gives the text of a file beside the `.model` file, or nothing when there is none. */
export type NeighbourReader = (name: string) => string | undefined;

/** Reads one `.model` file. Several files can hold parts of one package. */
export function readPackage(
  file: string,
  text: string,
  readNeighbour?: NeighbourReader,
): { package?: Package; diagnostics: Diagnostic[] } {
  try {
    const parsed = parseModel<ast.ModelFile>(file, text);
    const error = firstSyntaxError(parsed, text.trimEnd().length - 1);
    if (error) {
      const lines = text.slice(0, error.offset).split('\n');
      const position = { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
      return { diagnostics: [{ severity: 'error', code: 'syntax', message: error.message, position }] };
    }
    const context = new ReadingContext(file, text, parsed.value.package.origin);
    requireShallow<AstNode>(parsed.value, {
      total: 'model',
      partsOf: childrenOf,
      positionOf: (it) => context.position(it),
    });
    return { package: new DeclarationReader(context).package(parsed.value, readNeighbour), diagnostics: [] };
  } catch (thrown) {
    if (thrown instanceof DiagnosticError) return { diagnostics: [thrown.diagnostic] };
    throw thrown;
  }
}

export class DeclarationReader {
  private readonly activities: ActivityReader;

  constructor(private readonly context: ReadingContext) {
    this.activities = new ActivityReader(context);
  }

  package(node: ast.ModelFile, readNeighbour: NeighbourReader | undefined): Package {
    if (Number(node.format ?? MODEL_FORMAT) > MODEL_FORMAT) {
      this.context.fail(
        node,
        `this file has format ${node.format}, and this amdre reads up to ${MODEL_FORMAT}: upgrade amdre`,
      );
    }
    return {
      ...this.context.element(node.package),
      name: node.package.name,
      library: node.package.library || undefined,
      imports: node.imports,
      classifiers: node.classifiers.map((it) => this.classifier(it)),
      resources: node.resources.length > 0 ? node.resources.map((it) => this.resource(it, readNeighbour)) : undefined,
    };
  }

  private resource(node: ast.ResourceNode, readNeighbour: NeighbourReader | undefined): Resource {
    const { name } = node;
    if (!RESOURCE_NAME.test(name) || /\.model$/i.test(name)) {
      this.context.fail(node, 'a resource has a name of letters, digits, _, - and dots, and is no .model file');
    }
    if (isDeviceName(name)) this.context.fail(node, `no file can have the name ${name} on Windows`);
    const content = readNeighbour?.(name) ?? this.context.fail(node, `there is no UTF-8 file ${name} beside this one`);
    return { name, content };
  }

  classifier(node: ast.ClassifierNode): Classifier {
    const attributes = node.members.filter(ast.isAttributeNode);
    const isField = (it: ast.AttributeNode): boolean => node.kind === 'record' && !it.static;
    const [creation, second] = node.members.filter(ast.isConstructorNode);
    if (second) this.context.fail(second, `${node.name} already has a constructor`);
    return {
      ...this.context.element(node),
      kind: node.kind,
      name: node.name,
      abstract: node.abstract || undefined,
      external: node.external || undefined,
      stored: node.stored || undefined,
      extends: node.base,
      implements: node.interfaces,
      literals: node.literals,
      fields: attributes.filter(isField).map((it) => this.field(it)),
      attributes: attributes.filter((it) => !isField(it)).map((it) => this.attribute(it)),
      invariants: node.members
        .filter(ast.isInvariantNode)
        .map((it) => ({ ...this.context.element(it), condition: this.activities.expression(it.condition) })),
      creation: creation && this.creation(creation),
      operations: node.members.filter(ast.isOperationNode).map((it) => this.operation(it)),
    };
  }

  private attribute(node: ast.AttributeNode): Attribute {
    const hasLayout = node.stored || node.isGroup || node.hasFields || node.encoding || node.occurs || node.redefines;
    if (node.name === undefined || hasLayout) {
      this.context.fail(node, 'only the fields of a record have a layout');
    }
    const flags = { private: node.private || undefined, static: node.static || undefined };
    return { ...this.variableParts(node), name: node.name, ...flags };
  }

  private field(node: ast.AttributeNode): Field {
    if (node.private || node.static) this.context.fail(node, 'the fields of a record are neither private nor static');
    return {
      ...this.variableParts(node),
      name: node.name,
      stored: node.stored || undefined,
      fields: node.hasFields ? node.fields.map((it) => this.field(it)) : undefined,
      encoding: node.encoding && this.encoding(node.encoding),
      occurs: node.occurs === undefined ? undefined : Number(node.occurs),
      redefines: node.redefines,
    };
  }

  private variableParts(node: ast.AttributeNode): Field {
    const initial = node.initial && this.activities.expression(node.initial);
    return { ...this.context.element(node), type: readType(node.type, this.context), initial };
  }

  private encoding(node: ast.EncodingNode): Encoding {
    const bytes = Number(node.argument);
    const isWidth = Number.isInteger(bytes) && bytes >= 1 && bytes <= 8;
    const sign = SIGN_PLACES.find((place) => place === node.argument);
    if (node.name === 'packed' && node.argument === undefined) return { kind: 'packed' };
    if (node.name === 'zoned' && sign) return { kind: 'zoned', sign };
    if (node.name === 'binary' && isWidth) return { kind: 'binary', bytes };
    if (node.name === 'wrapping' && isWidth) return { kind: 'wrapping', bytes, littleEndian: false };
    if (node.name === 'native' && isWidth) return { kind: 'wrapping', bytes, littleEndian: true };
    if (node.name === 'floating' && (bytes === 4 || bytes === 8)) return { kind: 'floating', bytes };
    const known = `packed, zoned(${SIGN_PLACES.join('|')}), binary(1..8), wrapping(1..8), native(1..8) and floating(4|8)`;
    return this.context.fail(node, `the encodings are ${known}`);
  }

  private creation(node: ast.ConstructorNode): Constructor {
    return {
      ...this.context.element(node),
      parameters: readParameters(node.parameters, this.context),
      superArgs: this.activities.expressions(node.superArgs),
      body: this.activities.body(node.body),
    };
  }

  private operation(node: ast.OperationNode): Operation {
    return {
      ...this.context.element(node),
      name: node.name,
      parameters: readParameters(node.parameters, this.context),
      result: node.result ? readType(node.result, this.context) : VOID,
      query: node.query || undefined,
      private: node.private || undefined,
      static: node.static || undefined,
      entry: node.entry,
      pre: node.pre && this.activities.expression(node.pre),
      post: node.post && this.activities.expression(node.post),
      body: node.hasBody ? this.activities.body(node.body) : undefined,
    };
  }
}
