import { plainLine } from '../../model/plain-text.js';
import { quoted } from './code.js';
import { FileContext } from './file-context.js';
import type { ProjectContext } from './project-context.js';

/** What the templates of the main class and of the project's own files lay out. */
interface MainView {
  readonly namespace: string;
  readonly projectName: string;
  readonly rootFolder?: string;
  readonly imports: readonly (readonly string[])[];
  readonly entries: readonly { name: string; shown: string; literal: string; operation: string }[];
  readonly hasResources: boolean;
  readonly firstLiteral: string;
  readonly usageLiteral: string;
}

export function mainView(project: ProjectContext): MainView {
  const starts = project.classifiers.flatMap((owner) =>
    project.symbols
      .classifier(owner)
      .operations.flatMap(({ name, entry }) => (entry === undefined ? [] : [{ owner, name, entry }])),
  );
  const file = new FileContext(
    project,
    { folders: [], name: project.target.mainName },
    undefined,
    starts.map((it) => it.owner),
  );
  const writer = project.target.createWriter(file);
  const literal = (text: string): string => quoted(text, project.target.name === 'typescript' ? "'" : '"');
  const entries = starts.map(({ owner, name, entry }) => ({
    name: entry,
    shown: plainLine(entry).replaceAll('`', "'"),
    literal: literal(entry),
    operation: `${writer.classifierName(owner, true)}.${project.renamer.member(owner, name)}`,
  }));
  return {
    namespace: project.namespace.join('.'),
    projectName: project.namespace.join('-').toLowerCase(),
    rootFolder: project.namespace[0],
    imports: writer.importLines(),
    entries,
    hasResources: project.resources.length > 0,
    firstLiteral: literal(entries[0]?.name ?? ''),
    usageLiteral: literal(`Name one of these programs: ${entries.map((it) => it.name).join(', ')}`),
  };
}
