/** One input. It is a checked literal without its type. An exact number has no exponent; a Real is as JavaScript prints it. */
export type Value =
  | { readonly kind: 'boolean'; readonly value: boolean }
  | { readonly kind: 'number' | 'string'; readonly value: string }
  | { readonly kind: 'null' }
  | { readonly kind: 'enumLiteral'; readonly owner: string; readonly name: string };

export function numberValue(value: number | string): Value {
  return { kind: 'number', value: String(value) };
}

export function textValue(value: string): Value {
  return { kind: 'string', value };
}

export function distinct(values: readonly Value[]): Value[] {
  return [...new Map(values.map((it) => [JSON.stringify(it), it])).values()];
}
