import type { BuiltinName } from './builtins.js';
import type { BinaryOperator, Lambda } from './expressions.js';
import type { Type } from './types.js';

/**
 * An expression after checking: every name is resolved, every part has its type, and every change of type is a
 * `convert`. `owner` is the qualified name of the classifier that declares the member. A member without a `target` is
 * static; an implicit `self` is spelt out.
 */
export type Checked = { readonly type: Type } & (
  | { readonly kind: 'boolean'; readonly value: boolean }
  /** A literal has the type that its place asks for, so `1` can be a Decimal and `'a'` a Character. */
  | { readonly kind: 'number' | 'string'; readonly value: string }
  | { readonly kind: 'null' | 'self' | 'super' }
  | { readonly kind: 'local'; readonly name: string }
  | { readonly kind: 'enumLiteral'; readonly owner: string; readonly name: string }
  | { readonly kind: 'attribute'; readonly target?: Checked; readonly owner: string; readonly name: string }
  | FieldAccess
  /** The `core::Storage` that a field of a stored record lies in. */
  | { readonly kind: 'bytesOf'; readonly field: Checked & FieldAccess }
  /** A stored record of type `type`, laid over `storage`. */
  | { readonly kind: 'over'; readonly storage: Checked }
  /** An element of a Sequence, Bytes or Map. */
  | { readonly kind: 'index'; readonly target: Checked; readonly index: Checked }
  | {
      readonly kind: 'call';
      readonly target?: Checked;
      readonly owner: string;
      readonly name: string;
      readonly args: readonly Checked[];
    }
  /** The variable that is given to a by-reference parameter. */
  | { readonly kind: 'reference'; readonly place: Checked }
  /** A call of a value of function type. */
  | { readonly kind: 'apply'; readonly target: Checked; readonly args: readonly Checked[] }
  /** The receiver is the first of `args`. */
  | { readonly kind: 'builtin'; readonly name: BuiltinName; readonly args: readonly Checked[] }
  | { readonly kind: 'new'; readonly args: readonly Checked[] }
  | { readonly kind: 'unary'; readonly operator: 'not' | '-'; readonly operand: Checked }
  /** Both sides have the same type, sizes aside, unless they are objects or one is null. */
  | { readonly kind: 'binary'; readonly operator: BinaryOperator; readonly left: Checked; readonly right: Checked }
  | { readonly kind: 'conditional'; readonly condition: Checked; readonly then: Checked; readonly otherwise: Checked }
  | { readonly kind: 'collection'; readonly items: readonly Checked[] }
  | { readonly kind: 'isKindOf'; readonly target: Checked; readonly tested: Type }
  /** From `OclAny` or a supertype down to `type`. */
  | { readonly kind: 'asType'; readonly target: Checked }
  /**
   * One step, to an unsized `type`: between two kinds of number (towards zero where digits are lost), Character to String,
   * `T` to `T?` or `OclAny`, or `T?` to `T`. An object that stands for its supertype needs none.
   */
  | { readonly kind: 'convert'; readonly value: Checked }
  /** Cuts or pads a value to the sized `type`. A number can be of any exact kind. Left out where it provably fits. */
  | { readonly kind: 'fit'; readonly value: Checked }
  | Lambda<Checked>
);

/** A field fits what is assigned to it, so the checker adds a `fit` only to a number of a wider kind than the field's. */
export interface FieldAccess {
  readonly kind: 'field';
  readonly target: Checked;
  readonly owner: string;
  readonly name: string;
  /** From 1; present when the field is a table. */
  readonly index?: Checked;
}

export type CheckedOf<K extends Checked['kind']> = Checked & { readonly kind: K };
