import type { LangiumDocument } from 'langium';
import type { Formatter } from 'langium/lsp';
import type { TextEdit } from 'vscode-languageserver';
import { reprinted } from './rewriting/reprinting.js';
import { editsTo } from './rewriting/text-edits.js';
import { withLooseComments } from './rewriting/loose-comments.js';
import { counterparts, tokenised } from './rewriting/tokens.js';
import type { Parse } from './syntax.js';

/** Gives a file the layout in which amdre writes it. One that cannot be read stays as it is. */
export class ModelFormatter implements Formatter {
  readonly formatOnTypeOptions = undefined;

  constructor(private readonly parse: Parse) {}

  formatDocument({ textDocument }: LangiumDocument): TextEdit[] {
    return editsTo(textDocument.getText(), (text) => {
      const printed = reprinted(text);
      if (printed === undefined || printed === text) return text;
      const [own, model] = [tokenised(text, this.parse), tokenised(printed, this.parse)];
      const places = counterparts(own, model);
      return withLooseComments(own, places, model, places);
    });
  }

  /** The printer lays out whole files, so the server announces neither of these two. */
  formatDocumentRange(): TextEdit[] {
    return [];
  }

  formatDocumentOnType(): TextEdit[] {
    return [];
  }
}
