import type { Element } from './element.js';
import type { Expression } from './expressions.js';
import type { Type } from './types.js';

export type Body<E = Expression> = readonly Statement<E>[];

/** `E` is `Expression` in the model, and `Checked` in the checker's output. */
export type Statement<E = Expression> = Element &
  (
    | { readonly kind: 'variable'; readonly name: string; readonly type?: Type; readonly value: E }
    | Assignment<E>
    | { readonly kind: 'evaluate'; readonly value: E }
    | { readonly kind: 'if'; readonly condition: E; readonly then: Body<E>; readonly otherwise: Body<E> }
    /** No case falls into the next, and a `break` inside belongs to the loop around the switch. */
    | { readonly kind: 'switch'; readonly subject: E; readonly cases: readonly Case<E>[]; readonly otherwise: Body<E> }
    | Loop<E>
    /** Exists to be left by `break label`. */
    | { readonly kind: 'block'; readonly label: string; readonly body: Body<E> }
    /** Without a label, these mean the innermost loop. */
    | { readonly kind: 'break' | 'continue'; readonly label?: string }
    | { readonly kind: 'return'; readonly value?: E }
    | { readonly kind: 'throw'; readonly value: E }
    | { readonly kind: 'try'; readonly body: Body<E>; readonly catches: readonly Catch<E>[]; readonly cleanup: Body<E> }
    /** Does nothing; it holds comments that have no statement to go with. */
    | { readonly kind: 'skip' }
    /** A GO TO on its way from a front end to `flow`, which removes it. The checker rejects it. */
    | { readonly kind: 'jump'; readonly label: string }
  );

export interface Assignment<E = Expression> {
  readonly kind: 'assign';
  readonly target: E;
  readonly value: E;
}

export type Loop<E = Expression> = { readonly label?: string; readonly body: Body<E> } & (
  | {
      readonly kind: 'while';
      readonly condition: E;
      /** Marks the loop around a switch that stands for flow which could not be structured. */
      readonly dispatch?: boolean;
    }
  | { readonly kind: 'repeat'; readonly until: E }
  /** `step` runs after each turn, also after a `continue`. */
  | { readonly kind: 'for'; readonly start: Assignment<E>; readonly condition: E; readonly step: Assignment<E> }
  /** Declares an `int` that takes each value from `first` to `last`; both are evaluated once. */
  | { readonly kind: 'count'; readonly name: string; readonly first: E; readonly last: E }
  | { readonly kind: 'each'; readonly name: string; readonly collection: E }
);

export interface Case<E = Expression> {
  /** Literals of type int, Character or String, or literals of an enumeration. */
  readonly values: readonly E[];
  readonly body: Body<E>;
}

export interface Catch<E = Expression> {
  readonly name: string;
  readonly type: Type;
  readonly body: Body<E>;
}

export type StatementOf<K extends Statement['kind'], E = Expression> = Statement<E> & { readonly kind: K };

export function isLoop<E>(statement: Statement<E>): statement is Element & Loop<E> {
  return ['while', 'repeat', 'for', 'count', 'each'].includes(statement.kind);
}
