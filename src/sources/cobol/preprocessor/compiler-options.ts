import type { Diagnostic, Position } from '../../../model/diagnostic.js';
import { sourceWarning, unsupported } from '../../faults.js';

const anyOf = (names: string): RegExp => new RegExp(`^(NO-?)?(${names.trim().split(/\s+/).join('|')})$`);

/** IBM's options for listings, object code, linking, tuning and the translators. */
const HARMLESS_IBM = anyOf(`
  ADATA AFP ARCH AWO BLOCK0 BUF(SIZE)? C(OMPILE)? CICS COBOL[23] COPYLOC COPYRIGHT CPYR D(ECK)? DATA DBCS DIAGTRUNC DLI
  DLL DTR DU(MP)? DYN(AM)? EXP(ORTALL)? F(LAG)? FASTSRT FDUMP FLAGSTD FSRT HGPR IC INITCHECK LANG(UAGE)? LC LIB
  LINECOUNT LIST MAP MAXPCF MD(ECK)? NAME NUM(BER)? OBJ(ECT)? OFF(SET)? OPT(IMIZE)? OUT(DD)? PGMN(AME)? Q(UOTE)? RENT
  RES(IDENT)? RMODE RULES S(OURCE)? SEQ(UENCE)? SERV(ICE)? SIZE SP SPACE SQL SQLCCSID SQLIMS STGOPT SUPP(RESS)? SZ
  TERM(INAL)? TEST THREAD TUNE VBREF X(REF)? XOPTS?`);
/** The settings that amdre has anyway. */
const DEFAULT_IBM =
  /^(TRUNC\(STD\)|AR(ITH)?\(C(OMPAT)?\)|NUMPROC\(NOPFD\)|INTDATE\(ANSI\)|ZWB|ADV|NO(SSR(ANGE)?|CURR(ENCY)?|NUMCHECK|CMPR2|DATEPROC|WORD|INITIAL))$/;

const HARMLESS_MICRO_FOCUS = anyOf(`
  ADDRSV ANIM ANS85 BELL BRIEF CONFIRM COPYEXT COPYLIST ECHO ERRLIST ERRQ FLAG FLAGQ FOLD-?COPY-?NAME FORM LIST
  LISTWIDTH MF MFCOMMENT OPT QUERY REF REMOVE RESEQ SEQCHK SETTINGS? WARNINGS? XREF`);
/** GnuCOBOL obeys these, so a program would read differently without them. */
const OBEYED_MICRO_FOCUS = /^(ADD-?SYN|MAKE-?SYN|OVERRIDE|CALLFH|ASSIGN\W+EXTERNAL|COMP-?1\W+BINARY)\b/;

/** Warns of each option of a CBL or PROCESS line that can change what a program does. */
export function checkIbmOptions(text: string, position: Position): Diagnostic[] {
  return [...text.matchAll(/([\w-]+) *(\((?:[^()]|\([^()]*\))*\))?/g)].flatMap(
    ({ 0: written, 1: name = '', index }) => {
      const option = written.replaceAll(' ', '').toUpperCase();
      if (HARMLESS_IBM.test(name.toUpperCase()) || DEFAULT_IBM.test(option)) return [];
      return [ignored(option, { ...position, column: position.column + index })];
    },
  );
}

/** The same for one option of $SET, with its arguments. */
export function checkMicroFocusOption(name: string, values: readonly string[], position: Position): Diagnostic[] {
  const option = name + values.join(' ').toUpperCase();
  if (OBEYED_MICRO_FOCUS.test(option)) unsupported(position, `the compiler option ${option}`);
  return HARMLESS_MICRO_FOCUS.test(name) ? [] : [ignored(option, position)];
}

function ignored(option: string, position: Position): Diagnostic {
  return sourceWarning(position, `the compiler option ${option} is ignored, but can change what the program does`);
}
