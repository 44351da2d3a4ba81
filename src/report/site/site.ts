import { groupedBy } from '../../model/collections.js';
import { withProgress } from '../../workspace/progress.js';
import { Drawer } from '../diagrams/drawing.js';
import { graphAsMermaid, sequenceAsMermaid } from '../diagrams/mermaid.js';
import { sequenceViewOf } from '../diagrams/sequence-view.js';
import type { Knowledge } from '../knowledge.js';
import { glossaryPageOf, overviewOf, requirementsPageOf } from '../pages/experts.js';
import { inventoryPagesOf } from '../pages/inventory.js';
import { operationsPageOf } from '../pages/operations.js';
import { programPageOf } from '../pages/program.js';
import { architecturePageOf, backlogPageOf, XMI_FILE } from '../pages/team.js';
import { rulesIn } from '../rules/rule.js';
import { classModelOf } from '../team/xmi.js';
import { inlinesOf, type Block, type Page, type Text } from './document.js';
import { Links } from './links.js';
import { markdownFileOf, pageAsMarkdown } from './markdown.js';
import { PackedTexts } from './packed-texts.js';
import { Counterparts } from './side-by-side.js';
import { ReportTemplates } from './templates.js';

const MENU = Object.entries({
  index: 'Programs',
  glossary: 'Glossary',
  requirements: 'Requirements',
  inventory: 'Inventory',
  data: 'Data',
  architecture: 'Architecture',
  backlog: 'Backlog',
}).map(([page, text]) => ({ page, text }));
const LONGEST_FOUND = 300;

/** The text of each file of the report but its JSON, by its path. */
export async function siteOf(knowledge: Knowledge): Promise<PackedTexts> {
  const { inventory, material } = knowledge;
  const links = new Links(inventory);
  const sizes = new Map<string, number>();
  for (const file of [
    ...inventory.programs.flatMap((it) => it.position?.file ?? []),
    ...material.outline.copybooks.map((it) => it.name),
  ])
    sizes.set(file, (await material.linesOf(file)).length);
  const makers = [
    () => [overviewOf(knowledge, links)],
    ...inventory.programs.map((it) => () => [
      programPageOf(knowledge, it, links),
      operationsPageOf(knowledge, it, links),
    ]),
    () => [glossaryPageOf(knowledge, links), requirementsPageOf(knowledge, links)],
    () => inventoryPagesOf(knowledge, links, sizes),
    () => [architecturePageOf(knowledge, links), backlogPageOf(knowledge, links)],
  ];
  const [site, titles] = [new Site(await Drawer.start()), [] as string[][]];
  for (const make of withProgress('Writing pages', makers)) {
    for (const page of make()) {
      site.addPage(page);
      titles.push([page.title, '', `${page.name}.html`]);
    }
  }
  const counterparts = new Counterparts(material.workspace, material.current);
  const programsByFile = groupedBy(inventory.programs, (it) => it.position?.file);
  for (const file of links.files) {
    const lines = (await material.linesOf(file)).map((text, index) => ({ text, number: index + 1 }));
    const programs = (programsByFile.get(file) ?? []).map((it) => links.program(it.name));
    site.addHtml(
      links.page('source', file),
      'source',
      { title: file, lines, panes: counterparts.panesOf(file), programs: inlineViews(programs) },
      'inventory',
    );
  }
  const index = [
    ...titles,
    ...knowledge.entries.map((it) => [it.name, it.question ?? it.term, 'glossary.html']),
    ...[...knowledge.rulebooks.values()]
      .flatMap(rulesIn)
      .map((it) => [it.id, it.text.slice(-LONGEST_FOUND), `${links.page('program', it.program)}.html#${it.id}`]),
  ];
  const { files, templates } = site;
  files.set('search-index.js', `window.searchIndex = ${JSON.stringify(index)};\n`);
  files.set(XMI_FILE, templates.render('xmi', classModelOf(material.current)));
  for (const asset of ['site.css', 'site.js']) files.set(asset, templates.asset(asset));
  return files;
}

class Site {
  readonly files = new PackedTexts();
  readonly templates = new ReportTemplates();
  private readonly diagrams = new WeakMap<Block, string>();
  private readonly diagramCounts = new Map<string, number>();

  constructor(private readonly drawer: Drawer) {}

  addPage(page: Page): void {
    const { name, title, section, blocks } = page;
    const anchors = blocks.map((it, index) => (it.kind === 'heading' ? (it.anchor ?? `part${index + 1}`) : undefined));
    const contents = blocks.flatMap((it, index) =>
      it.kind === 'heading' ? [{ text: it.text, anchor: anchors[index], isMinor: it.level === 3 }] : [],
    );
    const views = blocks.map((it, index) =>
      this.viewOf(it.kind === 'heading' ? { ...it, anchor: anchors[index] } : it, name),
    );
    this.addHtml(name, 'page', { title, blocks: views, contents: contents.length > 3 ? contents : [] }, section);
    this.files.set(
      `markdown/${markdownFileOf(name)}`,
      pageAsMarkdown(page, MENU, (it) => `${this.diagrams.get(it)}.svg`),
    );
  }

  addHtml(name: string, template: string, view: object, section: string): void {
    const menu = MENU.map((it) => ({ ...it, isCurrent: it.page === section }));
    this.files.set(`${name}.html`, this.templates.render(template, { ...view, menu }));
  }

  private viewOf(it: Block, page: string): object {
    const view = { ...it, [`is_${it.kind}`]: true };
    switch (it.kind) {
      case 'paragraph':
        return { ...view, parts: inlineViews(it.text) };
      case 'table':
        return {
          ...view,
          head: it.head.map(inlineViews),
          rows: it.rows.map(({ anchor, cells }) => ({ anchor, cells: cells.map(inlineViews) })),
        };
      case 'aside':
        return { ...view, blocks: it.blocks.map((each) => this.viewOf(each, page)) };
      case 'diagram': {
        const { diagram } = it;
        const count = (this.diagramCounts.get(page) ?? 0) + 1;
        this.diagramCounts.set(page, count);
        const path = `diagrams/${page}-${count}`;
        this.diagrams.set(it, path);
        this.files.set(
          `${path}.svg`,
          'nodes' in diagram ? this.drawer.draw(diagram) : this.templates.render('sequence', sequenceViewOf(diagram)),
        );
        this.files.set(`${path}.mmd`, 'nodes' in diagram ? graphAsMermaid(diagram) : sequenceAsMermaid(diagram));
        return { ...view, path };
      }
      default:
        return view;
    }
  }
}

function inlineViews(text: Text): object[] {
  return inlinesOf(text).map((it) => {
    if (typeof it === 'string') return { text: it };
    const file = it.page && (it.page.includes('.') ? it.page : `${it.page}.html`);
    return { text: it.text, style: it.style, href: file && `${file}${it.anchor ? `#${it.anchor}` : ''}` };
  });
}
