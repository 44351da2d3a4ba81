/** How tightly an expression binds, in the order that the C family shares. */
export const Level = {
  lambda: 0,
  conditional: 1,
  or: 2,
  and: 3,
  bitwise: 4,
  equality: 5,
  relation: 6,
  shift: 7,
  sum: 8,
  product: 9,
  unary: 10,
  primary: 11,
} as const;

export interface Code {
  readonly text: string;
  readonly level: number;
}

export function primary(text: string): Code {
  return { text, level: Level.primary };
}

/** The text, in brackets if it binds less tightly than its place needs. */
export function atLeast(level: number, code: Code): string {
  return code.level < level ? `(${code.text})` : code.text;
}

export function infix(left: Code, operator: string, right: Code, level: number): Code {
  // Few readers know these precedences by heart, so mixing them gets brackets.
  const operand = (code: Code, least: number): string =>
    atLeast(level === Level.or && code.level === Level.and ? Level.primary : least, code);
  const isComparison = level === Level.equality || level === Level.relation;
  const leftLevel = isComparison ? Level.shift : level;
  return {
    text: `${operand(left, leftLevel)} ${operator} ${operand(right, isComparison ? Level.shift : level + 1)}`,
    level,
  };
}

export function prefix(operator: string, operand: Code): Code {
  const text = operand.text.startsWith('-') ? `(${operand.text})` : atLeast(Level.unary, operand);
  return { text: `${operator}${text}`, level: Level.unary };
}

export function invoke(receiver: Code, method: string, ...args: Code[]): Code {
  return primary(`${atLeast(Level.primary, receiver)}.${method}(${listOf(args)})`);
}

export function listOf(codes: readonly Code[]): string {
  return codes.map((code) => code.text).join(', ');
}

/** The entries of a map, from its keys and values in turn. */
export function paired(texts: readonly string[], spell: (key: string, value: string) => string): string[] {
  return texts.flatMap((text, index) => (index % 2 === 0 ? [] : spell(texts[index - 1] ?? '', text)));
}

export function numeral(text: string): Code {
  return { text, level: text.startsWith('-') ? Level.unary : Level.primary };
}

/** The shortest spelling of a Real that is still one: with a point or an exponent. */
export function realNumeral(value: string): Code {
  const number = Number(value);
  if (!Number.isFinite(number)) return numeral(value);
  const shortest =
    Math.abs(number) >= 1e15
      ? number.toExponential().replace('e+', 'e')
      : Object.is(number, -0)
        ? '-0'
        : String(number);
  return numeral(/[.e]/.test(shortest) ? shortest : `${grouped(shortest)}.0`);
}

/** Groups the digits of a long whole number by threes. */
export function grouped(digits: string): string {
  return digits.replace('-', '').length > 4 ? digits.replace(/\B(?=(\d{3})+$)/g, '_') : digits;
}

const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\f': '\\f', '\\': '\\\\' };

export function quoted(value: string, quote: string): string {
  const escape = (character: string, at: number): string => {
    if (character === quote) return `\\${quote}`;
    // A digit after it would make it an octal number.
    if (character === '\0' && !/\d/.test(value.charAt(at + 1))) return '\\0';
    return ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  };
  return `${quote}${value.replace(new RegExp(`[${quote}\\\\]|[^ -~]`, 'g'), escape)}${quote}`;
}
