import { capitalised, type NamePool } from '../../model/names.js';
import type { Body } from '../../model/statements.js';
import { wishesFor } from '../naming.js';

const SUFFIX = /[%&^!#@$]$/;

export function suffixOf(title: string): string | undefined {
  return SUFFIX.exec(title)?.[0];
}

export function withoutSuffix(title: string): string {
  return title.replace(SUFFIX, '');
}

/** What two spellings of one name have in common. */
export function keyOf(title: string): string {
  return withoutSuffix(title).toLowerCase();
}

/** Accents are dropped, and other letters beyond ASCII are spelt by their codes, so that names stay apart. */
export function camelName(title: string, noun = 'value'): string {
  const ascii = title
    .replaceAll('ß', 'ss')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/(?=\P{ASCII})\p{L}/gu, (letter) => `_u${letter.codePointAt(0)}`);
  return wishesFor(ascii, noun).at(-1) ?? noun;
}

/** `context` tells it from a namesake. */
export function claimMember(pool: NamePool, title: string, context?: string): string {
  return pool.claim(camelName(title), ...(context === undefined ? [] : [camelName(`${title}_${context}`)]));
}

export function claimClassifier(pool: NamePool, title: string, noun: string): string {
  const wish = capitalised(camelName(title, noun));
  return pool.claim(wish, `${wish}${capitalised(noun)}`);
}

/** Whether anything in the body has the name: a variable, a member, a call or a type. */
export function mentions(body: Body, name: string): boolean {
  return JSON.stringify(body).includes(`"name":"${name}"`);
}
