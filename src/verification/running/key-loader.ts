import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { System } from '../../analysis/system.js';
import { remembered } from '../../model/collections.js';
import { loadLibraries } from '../../model/libraries.js';
import { abstractCobol } from '../../sources/cobol/front-end.js';
import type { DataFile } from '../../sources/layouts.js';
import type { Catalogue } from '../records/catalogue.js';
import { isKeyed, isVarying } from '../records/framing.js';
import { GnuCobolBuild } from '../references/gnucobol.js';
import type { Files, Runner, Test } from '../test.js';
import type { Scratch } from './scratch.js';
import { Simulator } from './simulator.js';

const [PLAIN, KEYED] = ['amdre-plain', 'amdre-keyed'];

/** Gives the test with its indexed and relative files in the format of one side. */
type Loading = (test: Test) => Test;

export type Loaders = Readonly<Record<'original' | 'generated', Loading>>;

/**
 * A test holds the records of a keyed file as a sequential file would. GnuCOBOL and generated code store them
 * differently, so each gets its own file from the same small COBOL program.
 */
export async function keyLoaders(catalogue: Catalogue, scratch: Scratch): Promise<Loaders> {
  const bodies = [...new Set(catalogue.borders.files.filter(isKeyed).map(loaderOf))];
  if (bodies.length === 0) return { original: (it) => it, generated: (it) => it };
  const nameOf = (body: string): string => `LOAD${bodies.indexOf(body)}`;
  const file = { name: 'loaders.cob', path: join(scratch.newFolder(), 'loaders.cob') };
  const programs = bodies.map(
    (it) => `IDENTIFICATION DIVISION. PROGRAM-ID. ${nameOf(it)}.\n${it}\nEND PROGRAM ${nameOf(it)}.\n`,
  );
  writeFileSync(file.path, programs.join(''));
  const libraries = await loadLibraries();
  const { packages } = abstractCobol({ named: [file], contained: [], nearby: [] }, libraries);
  const { system, diagnostics } = System.of(packages, libraries);
  if (!system) throw new Error(`the loader of keyed files is wrong: ${diagnostics[0]?.message}`);

  const loadingBy = (runner: Pick<Runner, 'run'>): Loading => {
    const known = new WeakMap<Buffer, Map<string, Files>>();
    const load = (content: Buffer, program: string, test: Test): Files => {
      const loads = remembered(known, content, () => new Map<string, Files>());
      const given = {
        programs: [program],
        args: [],
        environment: { COB_FILE_PATH: '.' },
        files: new Map([[PLAIN, content]]),
      };
      return remembered(loads, program, () => runner.run({ ...test, ...given }).files);
    };
    return (test) => {
      const files = [...test.files].flatMap(([path, content]): [string, Buffer][] => {
        const declared = catalogue.fileAt(path, test);
        if (!declared || !isKeyed(declared)) return [[path, content]];
        const made = [...load(content, nameOf(loaderOf(declared)), test)].filter(([name]) => name.startsWith(KEYED));
        return made.map(([name, it]) => [path + name.slice(KEYED.length), it]);
      });
      return { ...test, files: new Map(files) };
    };
  };
  const unit = { file, format: 'free', copybooks: new Map() } as const;
  return { original: loadingBy(new GnuCobolBuild([unit], scratch)), generated: loadingBy(await Simulator.of(system)) };
}

function loaderOf(file: DataFile): string {
  const { organization, leastSize, mostSize, keys } = file;
  const filler = (size: number): string => (size > 0 ? `02 FILLER PIC X(${size}).` : '');
  const partName = (key: number, part: number): string => `PART-${key}-${part}`;
  const clauses = keys.map(({ parts, allowsDuplicates }, key) => {
    const names = parts.map((_, part) => partName(key, part)).join(' ');
    const clause = `RECORD KEY ${parts.length > 1 ? `SPLIT-${key} = ` : ''}${names}`;
    return `${key > 0 ? 'ALTERNATE ' : ''}${clause}${allowsDuplicates ? ' WITH DUPLICATES' : ''}`;
  });
  const views = keys.flatMap(({ parts }, key) =>
    parts.map(
      ({ offset, size }, part) =>
        `01 VIEW-${key}-${part}. ${filler(offset)} 02 ${partName(key, part)} PIC X(${size}). ${filler(mostSize - offset - size)}`,
    ),
  );
  const sizes = isVarying(file) ? `RECORD VARYING FROM ${leastSize} TO ${mostSize} DEPENDING ON RECORD-SIZE` : '';
  const isRelative = organization === 'relative';
  return [
    'ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.',
    `SELECT PLAIN ASSIGN "${PLAIN}" FILE STATUS READ-STATUS.`,
    `SELECT KEYED ASSIGN "${KEYED}" ORGANIZATION ${organization.toUpperCase()} ACCESS RANDOM`,
    ...(isRelative ? ['RELATIVE KEY SLOT'] : clauses),
    'FILE STATUS WRITE-STATUS.',
    'DATA DIVISION. FILE SECTION.',
    `FD PLAIN ${sizes}. 01 PLAIN-RECORD PIC X(${mostSize}).`,
    `FD KEYED ${sizes}. 01 KEYED-RECORD PIC X(${mostSize}).`,
    ...views,
    'WORKING-STORAGE SECTION. 01 READ-STATUS PIC XX. 01 WRITE-STATUS PIC XX. 01 RECORD-SIZE PIC 9(9). 01 SLOT PIC 9(9).',
    'PROCEDURE DIVISION. OPEN INPUT PLAIN OUTPUT KEYED. MOVE LOW-VALUES TO PLAIN-RECORD. READ PLAIN.',
    'PERFORM VARYING SLOT FROM 1 BY 1 UNTIL READ-STATUS (1:1) NOT = "0"',
    `${isRelative ? 'IF PLAIN-RECORD NOT = LOW-VALUES' : ''} WRITE KEYED-RECORD FROM PLAIN-RECORD ${isRelative ? 'END-IF' : ''}`,
    'MOVE LOW-VALUES TO PLAIN-RECORD READ PLAIN END-READ',
    'END-PERFORM. CLOSE PLAIN KEYED. GOBACK.',
  ].join('\n');
}
