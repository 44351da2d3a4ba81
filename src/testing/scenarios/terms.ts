import type { BuiltinName } from '../../model/builtins.js';
import type { Checked } from '../../model/checked.js';
import { coerce } from '../../model/checker/conversions.js';
import { qualified, splitQualified, type Model } from '../../model/declarations.js';
import type { Statement } from '../../model/statements.js';
import { Symbols } from '../../model/symbols.js';
import { INT, named, STRING, unsized, type Type } from '../../model/types.js';
import { analyseMutability, type Mutability } from '../../targets/lowering/mutability.js';
import { callOf, whole } from '../../targets/lowering/nodes.js';
import { lowerForTests } from '../../targets/lowering/test-needs.js';
import { camelCase } from '../../targets/writing/spelling.js';
import type { Value } from '../values/value.js';

export function literal(value: Value, type: Type): Checked {
  return { ...value, type: value.kind === 'null' ? { kind: 'null' } : unsized(type) };
}

export function text(value: string): Checked {
  return { kind: 'string', value, type: STRING };
}

export function builtin(name: BuiltinName, type: Type, ...args: Checked[]): Checked {
  return { kind: 'builtin', name, args, type };
}

export function sizeOf(it: Checked): Checked {
  return builtin(`${it.type.kind}.size` as BuiltinName, INT, it);
}

export function elementOf(target: Checked, place: number, type: Type): Checked {
  return { kind: 'index', target, index: whole(place), type };
}

export function declare(name: string, value: Checked, type = value.type): Statement<Checked> {
  return { kind: 'variable', name, type, value };
}

export function classOf({ type }: { type: Type }): string {
  return type.kind === 'named' ? type.name : '';
}

export function variableNameFor(classifier: string): string {
  return camelCase(splitQualified(classifier).simpleName);
}

/** Builds the expressions of tests. They are checked ones, so that every writer can spell them. */
export class Terms {
  readonly symbols: Symbols<Checked>;
  readonly mutability: Mutability;
  private readonly libraries: ReadonlySet<string | undefined>;
  private readonly generated: Symbols<Checked>;
  private readonly generatedNames: ReadonlySet<string>;

  constructor(model: Model<Checked>) {
    const lowered = lowerForTests(model);
    this.symbols = new Symbols(model);
    this.generated = new Symbols(lowered);
    this.mutability = analyseMutability(lowered);
    this.libraries = new Set(model.packages.filter((it) => it.library).map((it) => it.name));
    this.generatedNames = new Set(
      lowered.packages.flatMap((it) => it.classifiers.map(({ name }) => qualified(it.name, name))),
    );
  }

  isLibrary(classifier: string): boolean {
    return this.libraries.has(splitQualified(classifier).packageName);
  }

  isA(classifier: string, ancestor: string): boolean {
    return classifier !== '' && this.symbols.isSubtype(classifier, ancestor);
  }

  /** Whether the generated project has the member: of a library it has only what is used. */
  has(classifier: string, member: string): boolean {
    if (!this.generatedNames.has(classifier)) return false;
    return (this.generated.operation(classifier, member) ?? this.generated.attribute(classifier, member)) !== undefined;
  }

  /** The class itself where it has instances, or else the first of its descendants that has. */
  concrete(classifier: string): string | undefined {
    return [classifier, ...this.generatedNames].find((name) => {
      const { kind, abstract } = this.symbols.classifier(name);
      return kind !== 'interface' && !abstract && this.isA(name, classifier);
    });
  }

  isScalar(type: Type): boolean {
    if (type.kind === 'named') return this.symbols.classifier(type.name).kind === 'enumeration';
    return ['boolean', 'character', 'string', 'int', 'long', 'integer', 'decimal', 'real'].includes(type.kind);
  }

  as(value: Checked, type: Type): Checked {
    if (value.kind === 'number' && value.type.kind === 'int' && type.kind === 'any')
      return { kind: 'convert', value: { ...value, type: { kind: 'integer' } }, type };
    return coerce(value, unsized(type), this.symbols);
  }

  call(receiver: string | Checked, name: string, ...args: Checked[]): Checked {
    return callOf(this.symbols, receiver, name, ...args);
  }

  create(classifier: string, ...args: Checked[]): Checked {
    return { kind: 'new', args, type: named(classifier) };
  }

  /** An attribute, or a call of a query without parameters. */
  member(target: Checked, name: string): Checked {
    const found = this.symbols.attribute(classOf(target), name);
    if (!found) return this.call(target, name);
    return { kind: 'attribute', target, owner: found.owner, name, type: found.member.type };
  }
}
