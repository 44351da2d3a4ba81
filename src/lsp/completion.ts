import type { LangiumDocument } from 'langium';
import { DefaultCompletionProvider, type LangiumServices } from 'langium/lsp';
import { CompletionList, type CompletionItem, type CompletionParams } from 'vscode-languageserver';
import { candidatesFor } from './names/candidates.js';
import { declarationsOf, scopeAt } from './names/scopes.js';
import type { Projects } from './projects.js';
import { leafAt, nameAt, terminalOf, type Parse } from './syntax.js';

const STAND_IN = 'x';
const BEFORE_MEMBER = /((?<!\.)\.|->|::)$/;

/** Adds names to the keywords that Langium finds in the grammar. */
export class ModelCompletion extends DefaultCompletionProvider {
  override readonly completionOptions = { triggerCharacters: ['.', '>', ':'] };

  constructor(
    services: LangiumServices,
    private readonly projects: Projects,
    private readonly parse: Parse,
  ) {
    super(services);
  }

  override async getCompletion(document: LangiumDocument, params: CompletionParams): Promise<CompletionList> {
    const { textDocument } = document;
    const offset = textDocument.offsetAt(params.position);
    const typed =
      /`?\w*$/.exec(textDocument.getText({ start: { ...params.position, character: 0 }, end: params.position }))?.[0] ??
      '';
    const before = textDocument.getText().slice(0, offset - typed.length);
    const isMember = BEFORE_MEMBER.test(before.slice(-3));
    const isStrayTrigger = params.context?.triggerCharacter !== undefined && !isMember;
    if (isStrayTrigger || /^\d/.test(typed) || isInProse(document, offset)) return CompletionList.create();
    const range = { start: textDocument.positionAt(before.length), end: params.position };
    const names = (await this.namesAfter(before, document)).map(({ insertText, ...rest }) => ({
      ...rest,
      sortText: `0${rest.label}`,
      filterText: typed.startsWith('`') ? insertText : undefined,
      textEdit: { range, newText: insertText ?? rest.label },
    }));
    const keywords = isMember && !before.endsWith('>') ? undefined : await super.getCompletion(document, params);
    // `repeat` is a keyword only because a built-in operation has that name.
    const all = [...names, ...(keywords?.items ?? []).filter((it) => !isMember || it.label !== 'repeat')];
    const firsts = new Map(all.toReversed().map((it) => [it.textEdit?.newText, it]));
    return CompletionList.create([...firsts.values()].reverse());
  }

  /** Parses only up to the cursor, with a name there, so that nothing unfinished behind it can mislead the parser. */
  private async namesAfter(before: string, { uri }: LangiumDocument): Promise<CompletionItem[]> {
    const written = nameAt(this.parse(before + STAND_IN), before.length);
    if (written?.word.offset !== before.length) return [];
    const snapshot = await this.projects.snapshotFor(uri);
    const scope = scopeAt(snapshot, uri, written.node);
    return scope ? candidatesFor(written, scope, snapshot.derive(declarationsOf).packages) : [];
  }
}

function isInProse({ parseResult }: LangiumDocument, offset: number): boolean {
  const leaf = leafAt(parseResult.value, offset - 1);
  return leaf !== undefined && (leaf.hidden || (terminalOf(leaf) === 'STRING' && offset < leaf.end));
}
