import { existsSync } from 'node:fs';
import type { Package } from '../../model/declarations.js';

/**
 * Takes the place of the first `/` of an absolute path, which then leads into the folder of the run. It is one
 * character too, so that every literal keeps its length and every line its margin.
 */
const MARK = '^';
const ROOT = /^\/(\w[\w.-]*)(?=\/|\s*$)/;
const QUOTED_ROOT = /(?<=["'])\/([\w.-]+)(?=\/| *["'])/g;
const SYSTEM_ROOTS = ['dev', 'proc'];

/** The path as the program means it. */
export function originalPath(path: string): string {
  return path.startsWith(MARK) ? `/${path.slice(1)}` : path;
}

export function isRelocated(path: string): boolean {
  return path.startsWith(MARK);
}

/** A path that holds no `..`, for a file that is kept below a folder. */
export function keptPath(path: string): string {
  return path.replace(/(?<=^|\/)\.\.(?=\/)/g, `${MARK}..`);
}

export function pathOfKept(kept: string): string {
  return kept.replaceAll(`${MARK}../`, '../');
}

/** Those that can give a file of this name another path. */
export function variablesFor(name: string): string[] {
  const key = (name.split('/')[0] ?? '').replace(/^\$/, '').replaceAll('.', '_');
  return key === '' ? [] : [`DD_${key}`, `dd_${key}`, key];
}

export function rootOf(text: string): string | undefined {
  const root = ROOT.exec(text)?.[1];
  return root !== undefined && SYSTEM_ROOTS.includes(root) ? undefined : root;
}

/** Whether a line of code spells the root so that it can be relocated. */
export function quotesRoot(line: string, root: string): boolean {
  return [...line.matchAll(QUOTED_ROOT)].some(([, it]) => it === root);
}

/** Bends the absolute paths that a system names into the folder of the run, alike in the original and in the code. */
export class Relocation {
  private readonly roots: readonly string[];

  /** `names` are those of its files. `fixed` are roots that the original spells in a way that cannot be changed. */
  constructor(
    packages: readonly Package[],
    private readonly names: readonly string[],
    fixed: readonly string[],
  ) {
    const found = new Set<string>();
    withLiterals(packages, (text) => (found.add(rootOf(text) ?? ''), text));
    // Any other literal that starts with a slash cannot lead to a file of the user's.
    const isPath = (root: string): boolean => existsSync(`/${root}`) || names.some((it) => rootOf(it) === root);
    this.roots = [...found].filter((it) => it !== '' && isPath(it) && !fixed.includes(it));
  }

  get isNeeded(): boolean {
    return this.roots.length > 0;
  }

  inModel(packages: readonly Package[]): Package[] {
    return withLiterals(packages, (text) => (this.roots.includes(rootOf(text) ?? '') ? MARK + text.slice(1) : text));
  }

  inCode(code: Buffer): Buffer {
    return this.replaced(code, QUOTED_ROOT, MARK);
  }

  outOfOutput(output: Buffer): Buffer {
    return this.replaced(output, /\^([\w.-]+)/g, '/');
  }

  /** Gives those of the variables that name a file or the folder of the files. */
  inEnvironment(variables: Readonly<Record<string, string | undefined>>): Record<string, string> {
    // A plain variable, such as HOME, keeps its value for the targets' own use, as the one with a prefix comes first.
    const named = this.names.map(variablesFor).map((it) => [it[0], it.map((name) => variables[name]).find(Boolean)]);
    const prefixed = Object.entries(variables).filter(([name]) => /^(dd_|COB_FILE_PATH$)/i.test(name));
    const relocated = (value: string): string => (rootOf(value) === undefined ? value : MARK + value.slice(1));
    return Object.fromEntries(
      [...prefixed, ...named].flatMap(([name, value]) => (name && value ? [[name, relocated(value)]] : [])),
    );
  }

  private replaced(bytes: Buffer, pattern: RegExp, first: string): Buffer {
    if (!this.isNeeded) return bytes;
    const text = bytes.toString('latin1');
    return Buffer.from(
      text.replace(pattern, (whole, root: string) => (this.roots.includes(root) ? first + root : whole)),
      'latin1',
    );
  }
}

function withLiterals(packages: readonly Package[], change: (text: string) => string): Package[] {
  return JSON.parse(JSON.stringify(packages), (_, node: { kind?: string; value?: unknown } | null) =>
    node?.kind === 'string' && typeof node.value === 'string' ? { ...node, value: change(node.value) } : node,
  ) as Package[];
}
