import { basename } from 'node:path';
import Handlebars from 'handlebars';
import { readTemplate, templatesIn } from '../../model/templates.js';

/** Those of `templates/report`. Unlike a target's, they escape all that they are given. */
export class ReportTemplates {
  private readonly paths = templatesIn('report');
  private readonly engine = Handlebars.create();
  private readonly compiled = new Map<string, HandlebarsTemplateDelegate>();

  constructor() {
    for (const file of [...this.paths.keys()].filter((it) => it.endsWith('.hbs'))) {
      const template = this.engine.compile(this.asset(file), { preventIndent: true });
      this.compiled.set(basename(file, '.hbs'), template);
      this.engine.registerPartial(basename(file, '.hbs'), template);
    }
  }

  render(name: string, view: unknown): string {
    return this.compiled.get(name)?.(view) ?? '';
  }

  asset(file: string): string {
    return readTemplate(this.paths.get(file) ?? file);
  }
}
