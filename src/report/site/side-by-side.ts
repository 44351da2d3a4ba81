import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { OwnClassifier, System } from '../../analysis/system.js';
import { append, groupedBy } from '../../model/collections.js';
import { legacyOriginOf } from '../../model/element.js';
import { printPackage } from '../../model/syntax/printer.js';
import { TARGET_NAMES } from '../../targets/target.js';
import { readManifest } from '../../workspace/generated-folder.js';
import { folded } from '../../model/names.js';

/** One of the three columns of a source page. `from` is the line of the source that a line has come from. */
interface Pane {
  readonly title: string;
  readonly lines: readonly { readonly text: string; readonly from?: number }[];
}

/** Finds the model and the generated code that have come from a source file. */
export class Counterparts {
  private readonly target?: string;
  /** The team's files, by their folded names. */
  private readonly generated: ReadonlyMap<string, readonly string[]>;
  private readonly byFile = new Map<string | undefined, OwnClassifier[]>();

  constructor(
    private readonly workspace: string,
    system: System,
  ) {
    this.target = TARGET_NAMES.find((it) => readManifest(join(workspace, it)));
    const paths = readManifest(join(workspace, this.target ?? TARGET_NAMES[0]))?.files ?? [];
    this.generated = groupedBy(
      paths.filter((it) => !/\/runtime\//i.test(`/${it}`)),
      (it) => folded(posix.parse(it).name),
    );
    for (const own of system.classifiers) {
      const files = [own.classifier, ...own.classifier.operations].map((it) => legacyOriginOf(it)?.file);
      for (const file of new Set(files)) append(this.byFile, file, own);
    }
  }

  panesOf(file: string): Pane[] {
    const own = this.byFile.get(file) ?? [];
    const model = own.flatMap(({ home, classifier }) => {
      const [, ...parts] = printPackage({ name: home.name, imports: [], classifiers: [classifier] }).split(
        /^package .*\n\n/m,
      );
      return parts
        .join('')
        .split('\n')
        .map((line) => {
          const [mark = '', other = file, from] = / {2}@(?:'((?:[^'\\]|\\.)*)':)?(\d+):\d+$/.exec(line) ?? [];
          return {
            text: line.slice(0, line.length - mark.length),
            from: other === file && from ? Number(from) : undefined,
          };
        });
    });
    const code = own.flatMap(({ home, classifier }) => {
      const namesakes = this.generated.get(folded(classifier.name)) ?? [];
      const path =
        namesakes.find((it) => folded(posix.basename(posix.dirname(it))) === folded(home.name)) ?? namesakes[0];
      const starts = new Map(
        classifier.operations.flatMap((it) => {
          const [start] = [it, ...(it.body ?? [])].flatMap((each) => legacyOriginOf(each) ?? []);
          return start?.file === file ? [[folded(it.name), start.line]] : [];
        }),
      );
      return this.linesOf(path).map((text) => {
        const declared = /^ {0,4}(?:\w[\w<>,.?[\]]* +)*#?(\w+)\(.*(?<!;)$/.exec(text)?.[1];
        return { text, from: declared === undefined ? undefined : starts.get(folded(declared)) };
      });
    });
    const panes = [
      { title: 'Model', lines: model },
      { title: `Generated code (${this.target})`, lines: code },
    ];
    return panes.filter((it) => it.lines.length > 0);
  }

  private linesOf(path: string | undefined): string[] {
    try {
      return path ? readFileSync(join(this.workspace, this.target ?? '', path), 'utf8').split('\n') : [];
    } catch {
      return [];
    }
  }
}
