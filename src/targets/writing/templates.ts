import { basename, join } from 'node:path';
import Handlebars from 'handlebars';
import { readTemplate, templatesIn } from '../../model/templates.js';

const OPTIONS = { noEscape: true };

/** The templates of one target. Each is a partial of the others, and replaces its namesake in `templates/shared`. */
export class Templates {
  private readonly engine = Handlebars.create();
  private readonly compiled = new Map<string, HandlebarsTemplateDelegate>();

  constructor(private readonly target: string) {
    this.engine.registerHelper('join', (items: readonly string[], separator: string) => items.join(separator));
    for (const folder of ['shared', target].flatMap((it) =>
      ['', 'statements', 'project', 'shortcuts', 'tests'].map((part) => join(it, part)),
    )) {
      for (const [file, path] of templatesIn(folder)) {
        if (!file.endsWith('.hbs')) continue;
        const template = this.engine.compile(readTemplate(path), OPTIONS);
        this.compiled.set(basename(file, '.hbs'), template);
        this.engine.registerPartial(basename(file, '.hbs'), template);
      }
    }
  }

  has(name: string): boolean {
    return this.compiled.has(name);
  }

  render(name: string, view: unknown): string {
    const template = this.compiled.get(name);
    if (!template) throw new Error(`the ${this.target} target has no template ${name}`);
    return template(view);
  }

  /** The hand-written files of the kernel, by the name of the class in each. */
  kernel(view: unknown): Map<string, () => string> {
    const render = (path: string) => (): string => this.engine.compile(readTemplate(path), OPTIONS)(view);
    return new Map(
      [...templatesIn(this.target, 'kernel')].map(([file, path]) => [file.replace(/\..*/, ''), render(path)]),
    );
  }
}
