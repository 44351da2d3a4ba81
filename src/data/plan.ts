// Checks what the command line asks for, before any record is read.
import { statSync } from 'node:fs';
import { extname } from 'node:path';
import iconv from 'iconv-lite';
import type { Diagnostic } from '../model/diagnostic.js';
import { DEFAULT_DIALECT } from '../sources/cobol/dialect.js';
import { EBCDIC_PAGES } from '../sources/ebcdic.js';
import { UsageError } from '../workspace/usage-error.js';
import { warningOf } from './findings.js';
import { layoutIn } from './layout/copybook.js';
import { unruledChoices } from './layout/reach.js';
import type { Medium } from './medium.js';
import { FORMS, type DataOptions, type Form } from './options.js';
import { charsetNamed, PAGE_037, type Charset } from './values/charsets.js';

const EXTENSIONS: Readonly<Record<string, Form>> = { '.jsonl': 'jsonl', '.ndjson': 'jsonl', '.csv': 'csv' };

export interface Side extends Medium {
  readonly path: string;
  readonly form: Form;
}

export interface Plan {
  readonly source: Side;
  readonly target: Side;
  readonly options: DataOptions;
  readonly warnings: readonly Diagnostic[];
}

export function isText(form: Form): form is 'jsonl' | 'csv' {
  return form === 'jsonl' || form === 'csv';
}

export function planOf(input: string, output: string, options: DataOptions): Plan {
  checkPaths(input, output, options);
  const [from, to] = [options.from ?? formOf(input, '--from'), options.to ?? formOf(output, '--to')];
  checkOptions(to, options);
  const sideOf = (path: string, form: Form, twin?: Medium): Side => {
    const isMainframe = isText(form) ? options.codePage !== undefined : form.startsWith('mainframe');
    const dialect = isMainframe ? 'ibm' : (options.dialect ?? DEFAULT_DIALECT);
    return {
      path,
      form,
      layout: twin?.layout ?? layoutIn(options, dialect, !isText(from)),
      charset: twin?.charset ?? (isMainframe ? codePageOf(options) : encodingOf(options.encoding)),
      isFixed: ['mainframe', 'sequential', 'lines'].includes(form),
    };
  };
  // JSON and CSV have no bytes of their own, so their fields are those of the other side.
  const stored = isText(from) ? sideOf(output, to) : sideOf(input, from);
  const [source, target] = isText(from)
    ? [sideOf(input, from, stored), stored]
    : [stored, sideOf(output, to, isText(to) ? stored : undefined)];
  const warnings = isText(from) ? [] : unruledChoices(source.layout);
  if (to === 'sequential' && target.layout.isVarying)
    warnings.push(warningOf('these records vary in length, so a program that declares them reads --to varying'));
  if (!isText(from) && !isText(to) && source.layout.size !== target.layout.size)
    warnings.push(
      warningOf(
        `a record of ${source.layout.size} bytes becomes one of ${target.layout.size}, as the compilers store binary ` +
          'items differently: add --dialect ibm if the programs were migrated with it',
      ),
    );
  return { source, target, options, warnings };
}

function checkPaths(input: string, output: string, { copybook, force }: DataOptions): void {
  const [read, written, described] = [input, output, copybook].map((it) =>
    statSync(it, { throwIfNoEntry: false, bigint: true }),
  );
  if (!read || read.isDirectory()) throw new UsageError(`there is no file ${input}`);
  if (!written) return;
  if ([read, described].some((it) => it?.dev === written.dev && it.ino === written.ino))
    throw new UsageError(`${output} is an input, and is never overwritten: name another output`);
  if (!written.isFile()) throw new UsageError(`${output} is not an ordinary file: name another output`);
  if (!force) throw new UsageError(`${output} exists: name another output, or replace it with --force`);
}

function formOf(path: string, option: string): Form {
  const form = EXTENSIONS[extname(path).toLowerCase()];
  if (!form) throw new UsageError(`give the form of ${path} with ${option}: ${Object.keys(FORMS).join(', ')}`);
  return form;
}

function checkOptions(to: Form, { key, alternateKey, duplicateKey, blockSize, textEncoding }: DataOptions): void {
  if (to === 'indexed' && !key) throw new UsageError('--to indexed needs the RECORD KEY: add --key FIELD');
  if (to !== 'indexed' && (key ?? alternateKey ?? duplicateKey) !== undefined)
    throw new UsageError('keys are only for --to indexed');
  if (to !== 'mainframe-bdw' && blockSize) throw new UsageError('--block-size is only for --to mainframe-bdw');
  if (textEncoding !== undefined && !iconv.encodingExists(textEncoding))
    throw new UsageError('--text-encoding takes a name such as windows-1252, utf-16 or shift_jis');
}

function codePageOf({ codePage }: DataOptions): Charset {
  const charset = codePage === undefined ? PAGE_037 : charsetNamed(codePage);
  if (!charset?.isEbcdic) throw new UsageError(`--code-page takes one of the EBCDIC pages ${EBCDIC_PAGES.join(', ')}`);
  return charset;
}

function encodingOf(name = 'latin1'): Charset {
  const charset = charsetNamed(name);
  if (!charset || charset.isEbcdic)
    throw new UsageError('--encoding takes a name such as latin1, windows-1252 or utf-8; for EBCDIC use --code-page');
  return charset;
}
