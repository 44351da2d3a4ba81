import { AstUtils } from 'langium';
import type { Routine } from '../../../flow/procedure.js';
import { append, remembered } from '../../../model/collections.js';
import type { Position } from '../../../model/diagnostic.js';
import { NamePool } from '../../../model/names.js';
import { invalid } from '../../faults.js';
import { claimName } from '../../naming.js';
import type { Reporter } from '../reporter.js';
import * as ast from '../syntax/generated/ast.js';

/** A paragraph, or the sentences between the heading of a section and its first paragraph. */
export interface Part {
  readonly label: string;
  readonly heading?: ast.Heading;
  /** The label of the section that it lies in or opens. */
  readonly section?: string;
  readonly sentences: ast.Sentence[];
  use?: ast.Use;
}

export type PartReference = Pick<ast.ProcedureName, 'name' | 'section'>;

/** The sections and paragraphs of a procedure division, and the routines that are made of them. */
export class Outline {
  readonly parts: Part[] = [];
  readonly start: string;
  readonly routines = new Map<string, Routine>();
  /** For each paragraph whose GO TO is altered, the places that it can be set to. */
  readonly alterations = new Map<string, Set<string>>();
  private readonly labels = new NamePool();
  private readonly byName = new Map<string, Part[]>();
  private readonly byLabel = new Map<string, Part>();
  private readonly sectionEnds = new Map<string | undefined, string>();

  constructor(division: ast.ProcedureDivision | undefined, reporter: Reporter) {
    this.addAll(division?.declaratives ?? []);
    this.start = this.add(undefined, undefined).label;
    this.addAll(division?.parts ?? []);
    for (const { sentences, section } of this.parts) {
      const alters = sentences.flatMap((it) => AstUtils.streamAllContents(it).filter(ast.isAlteration).toArray());
      // What is wrong with an ALTER is reported when the statement is translated.
      for (const { paragraph, place } of alters) {
        const [from, to] = [this.candidates(paragraph, section)[0], this.candidates(place, section)[0]];
        if (from && to) remembered(this.alterations, from.label, () => new Set<string>()).add(to.label);
      }
    }
    this.refuseTwins(reporter);
  }

  part(label: string | undefined): Part | undefined {
    return label === undefined ? undefined : this.byLabel.get(label);
  }

  find(reference: PartReference, section: string | undefined, position: Position): Part {
    const [found, other] = this.candidates(reference, section);
    if (other) invalid(position, `${reference.name} is ambiguous: qualify it with OF`);
    return found ?? invalid(position, `there is no paragraph or section ${reference.name}`);
  }

  /** The label of the empty paragraph that closes a section. */
  endOf(section: string | undefined): string | undefined {
    return this.sectionEnds.get(section);
  }

  /** Gives the key by which it is called. */
  routine(first: Part, last: Part = first): string {
    const end = (last.heading?.isSection && this.endOf(last.label)) || last.label;
    const key = `#perform ${first.label} ${end}`;
    this.routines.set(key, { key, first: first.label, last: end });
    return key;
  }

  private candidates({ name, section: qualifier }: PartReference, section: string | undefined): Part[] {
    const named = this.byName.get(name.toUpperCase()) ?? [];
    if (qualifier !== undefined)
      return named.filter((it) => this.part(it.section)?.heading?.name.toUpperCase() === qualifier.toUpperCase());
    const near = named.filter((it) => it.section === section);
    return near.length > 0 ? near : named;
  }

  private addAll(nodes: readonly ast.ProcedurePart[]): void {
    let section: string | undefined;
    const closeSection = (): void => {
      if (section !== undefined) this.sectionEnds.set(section, this.add(undefined, section).label);
    };
    for (const node of nodes) {
      if (ast.isHeading(node) && node.isSection) closeSection();
      const part = ast.isHeading(node)
        ? this.add(node, section)
        : (this.parts.at(-1) ?? this.add(undefined, undefined));
      section = part.section;
      if (ast.isSentence(node)) part.sentences.push(node);
      if (ast.isUse(node)) part.use = node;
    }
    closeSection();
  }

  private add(heading: ast.Heading | undefined, section: string | undefined): Part {
    const spelling =
      heading?.name ?? (section === undefined ? 'START-OF-PROCEDURE' : `${this.part(section)?.heading?.name}-END`);
    const label = claimName(
      this.labels,
      spelling,
      'paragraph',
      heading?.isSection ? undefined : this.part(section)?.heading?.name,
    );
    const part = { label, heading, section: heading?.isSection ? label : section, sentences: [] };
    this.parts.push(part);
    this.byLabel.set(label, part);
    if (heading) append(this.byName, heading.name.toUpperCase(), part);
    return part;
  }

  private refuseTwins(reporter: Reporter): void {
    for (const parts of this.byName.values()) {
      const [, twin] = parts.flatMap((it) => (it.heading?.isSection ? [it.heading] : []));
      if (twin) reporter.check(() => invalid(reporter.at(twin), `there is already a section ${twin.name}`));
    }
  }
}
