import type { Diagnostic, Position } from '../../../model/diagnostic.js';
import { DEEPEST } from '../../../model/limits.js';
import { UTF_8 } from '../../encodings.js';
import type { SourceFile } from '../../source-file.js';
import { invalid, sourceWarning, syntaxError } from '../../faults.js';
import { replaceCicsConstants } from './cics-constants.js';
import { checkIbmOptions } from './compiler-options.js';
import type { Copybooks } from './copybooks.js';
import { readable } from './decoding.js';
import { replaceDefinedNames } from './defined-names.js';
import { Directives, type Definition } from './directives.js';
import { Expansion } from './expansion.js';
import { addInterfaceBlocks } from './interface-blocks.js';
import { applyReplacements } from './replacing.js';
import type { SourceFormat } from './source-format.js';
import { SourceLines } from './source-lines.js';
import { Splitter } from './splitter.js';
import { carryOutReplace, expandStatements } from './statements.js';
import { suppliedCopybook } from './supplied-copybooks.js';
import { isLiteral, joined, keyOf, type TextWord } from './text-words.js';
import type { WordCursor } from './word-cursor.js';

interface IncludedFile extends SourceFile {
  /** That of its first line. */
  readonly format: SourceFormat;
}

export interface Preprocessed {
  /** Each word's position is in the file that it was written in. */
  readonly words: readonly TextWord[];
  readonly warnings: readonly Diagnostic[];
  /** That of its first line. */
  readonly format: SourceFormat;
  /** The copybooks that it includes, by the name that it gives them. */
  readonly copybooks: ReadonlyMap<string, IncludedFile>;
}

/** The text words of a program file, with every directive, COPY and REPLACE carried out. */
export function preprocess(program: SourceFile, available: Copybooks): Preprocessed {
  return new Preprocessor(available).run(program);
}

/** A file that is being read, and the files that include it, outermost first. */
interface Inclusion {
  readonly file: SourceFile;
  readonly lines: SourceLines;
  readonly chain: readonly SourceFile[];
}

class Preprocessor {
  private readonly warnings: Diagnostic[] = [];
  private readonly directives = new Directives(this.warnings);
  private readonly definitions = new Map<Position, readonly Definition[]>();
  private readonly copybooks = new Map<string, IncludedFile>();
  private readonly expansion = new Expansion();
  private hasDebuggingMode = false;

  constructor(private readonly available: Copybooks) {}

  run(program: SourceFile): Preprocessed {
    const lines = new SourceLines(program, 'fixed', true);
    const { format } = lines;
    const written = this.read({ file: program, lines, chain: [] });
    this.directives.finish();
    const replaced = replaceCicsConstants(
      replaceDefinedNames(carryOutReplace(written, this.expansion), this.definitions),
    );
    const words = addInterfaceBlocks(replaced, (record) => {
      const file = suppliedCopybook(record);
      return file ? this.read({ file, lines: new SourceLines(file, 'fixed', false), chain: [] }) : [];
    });
    return { words, warnings: this.warnings, format, copybooks: this.copybooks };
  }

  private read(inclusion: Inclusion): TextWord[] {
    const { file, lines } = inclusion;
    const splitter = new Splitter(file.name, lines.encoding);
    const pieces: TextWord[][] = [];
    for (const line of lines) {
      const { kind, text, position } = line;
      // What these lines mean can depend on the copybooks before them.
      if (kind === 'directive' || kind === 'debugging') pieces.push(this.expand(splitter.takeSentences(), inclusion));
      if (kind === 'directive') {
        const { format = lines.format, definitions = [] } = this.directives.carryOut(line);
        lines.format = format;
        if (definitions.length === 0) continue;
        this.definitions.set(position, definitions);
        pieces.push([{ text: '', position, isGlued: false, comments: [] }]);
      } else if (!this.directives.isActive || kind === 'listing') continue;
      else if (kind === 'options') this.warnings.push(...checkIbmOptions(text, position));
      else if (kind === 'misplaced')
        syntaxError(
          position,
          `'${readable(text, lines.encoding).charAt(0)}' is no indicator: in fixed format, code starts in column 8`,
        );
      else if (kind === 'comment entry') splitter.addComment(text.replace(/ +/g, ' '));
      else if (kind === 'comment' || (kind === 'debugging' && !this.hasDebuggingMode)) splitter.addComment(text);
      else splitter.addCode(line);
    }
    pieces.push(this.expand(splitter.finish(), inclusion));
    this.warnings.push(...lines.warnings);
    return joined(pieces);
  }

  private expand(words: readonly TextWord[], inclusion: Inclusion): TextWord[] {
    this.hasDebuggingMode ||= words.some(
      (it, index) => keyOf(it) === 'MODE' && keyOf(words[index - 1]) === 'DEBUGGING',
    );
    return expandStatements(words, ['COPY', 'EXEC SQL INCLUDE'], (cursor, keyword) => {
      const name = copybookName(cursor);
      if (keyOf(keyword) === 'EXEC') {
        cursor.expect('END-EXEC');
        const included = this.include(name, undefined, keyword.position, inclusion);
        // The period is needed only to end statements that are still open.
        if ((included.findLast((it) => it.text !== '')?.text ?? '.') === '.') cursor.accept('.');
        return included;
      }
      const library = cursor.accept('OF', 'IN') ? copybookName(cursor) : undefined;
      if (cursor.accept('SUPPRESS')) cursor.accept('PRINTING');
      const replacements = cursor.accept('REPLACING') ? cursor.replacements() : (cursor.expect('.'), []);
      return applyReplacements(this.include(name, library, keyword.position, inclusion), replacements, this.expansion);
    });
  }

  private include(name: string, library: string | undefined, position: Position, includer: Inclusion): TextWord[] {
    const chain = [...includer.chain, includer.file];
    if (chain.length > DEEPEST.copybook)
      invalid(position, `copybooks are nested more than ${DEEPEST.copybook} deep here`);
    const trail = chain.map((it) => it.name).join(' > ');
    const { file, doubt } =
      this.available.find(name, library, includer.file) ??
      invalid(
        position,
        `the copybook ${name} is not among the sources (included by ${trail}): name its folder with --copy-path`,
      );
    if (chain.some((it) => it.path === file.path))
      invalid(position, `the copybook ${name} includes itself: ${trail} > ${file.name}`);
    if (doubt) this.warnings.push(sourceWarning(position, doubt));
    const lines = new SourceLines(file, includer.lines.format, false);
    this.expansion.addCopy(lines.raw, position);
    this.copybooks.set(library === undefined ? name : `${library}/${name}`, { ...file, format: lines.format });
    return this.read({ file, lines, chain });
  }
}

function copybookName(cursor: WordCursor): string {
  const { text } = cursor.next('the name of a copybook');
  return readable(isLiteral(text) ? text.slice(1, -1) : text, UTF_8);
}
