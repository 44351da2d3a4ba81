import { remembered } from '../../model/collections.js';
import { folded, wordsOf } from '../../model/names.js';
import type { Vocabulary } from '../rules/vocabulary.js';
import { ABBREVIATIONS, isEnglish, PREFIXES } from './words.js';

/** As the term of a word, it leaves the word out. */
const NOTHING = '-';
const GREEK_LETTER = /^(alpha|beta|gamma|delta|epsilon|theta|kappa|lambda|rho|sigma|tau|phi|omega)$/;

/** As COBOL would spell it. */
export function spelledName(name: string): string {
  return wordsOf(name).join('-').toUpperCase();
}

export function codeName(name: string, value: string): string {
  return `${spelledName(name)} = ${value}`;
}

/** What tells the rows of a glossary apart. */
export function keyOfRow(name: string): string {
  const [subject = '', ...value] = name.split('=');
  return [folded(subject), ...value.map((it) => it.trim())].join('=');
}

/** The terms that people have set for words, whole names and codes, and amdre's guess for the rest. */
export class Glossary implements Vocabulary {
  private readonly terms = new Map<string, string>();

  /** `own` has the terms by `keyOfRow`. */
  constructor(private readonly own: ReadonlyMap<string, string>) {}

  term(name: string): string {
    return remembered(this.terms, name, () => this.ownTerm(name) ?? this.guess(name));
  }

  ownTerm(name: string): string | undefined {
    const term = this.own.get(folded(name));
    return term === NOTHING ? undefined : term;
  }

  code(name: string, value: string): string | undefined {
    return this.own.get(keyOfRow(codeName(name, value)));
  }

  /** With only what people have set. Nothing if that changes nothing. */
  renamed(name: string): string | undefined {
    const words = wordsOf(name);
    const term =
      this.ownTerm(name) ??
      words
        .map((it) => this.own.get(it) ?? it)
        .filter((it) => it !== NOTHING)
        .join(' ');
    return folded(term) === folded(name) || term === '' ? undefined : term;
  }

  unknownWordsIn(name: string): string[] {
    const isKnown = (it: string): boolean =>
      this.own.has(it) || ABBREVIATIONS.has(it) || PREFIXES.has(it) || /^\d|^.$/.test(it) || isEnglish(it);
    return this.ownTerm(name) === undefined ? wordsOf(name).filter((it) => !isKnown(it)) : [];
  }

  private guess(name: string): string {
    const all = wordsOf(name);
    const words = all.length > 1 && PREFIXES.has(all[0] ?? '') && !this.own.has(all[0] ?? '') ? all.slice(1) : all;
    const terms = words.map((it) => this.own.get(it) ?? ABBREVIATIONS.get(it) ?? it).filter((it) => it !== NOTHING);
    // `tau1` is one word, and `line 1` two.
    return (
      terms
        .join(' ')
        .replace(/\b([a-z]+) (\d+)/g, (both, word: string, number: string) =>
          word.length < 3 || !isEnglish(word) || GREEK_LETTER.test(word) ? word + number : both,
        ) || name
    );
  }
}
