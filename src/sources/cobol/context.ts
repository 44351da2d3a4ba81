import type { AstNode } from 'langium';
import { uniqueName } from '../../flow/local-names.js';
import { member, name } from '../../model/build.js';
import type { Position } from '../../model/diagnostic.js';
import type { Expression } from '../../model/expressions.js';
import type { Declarations } from './data/declarations.js';
import type { FileDefinition } from './data/files.js';
import type { Links, Site } from './links.js';
import type { Unit } from './nesting.js';
import type { FunctionResult } from './procedure/user-functions.js';
import type { Outline, Part, PartReference } from './procedure/outline.js';
import type { Owner } from './records/owner.js';
import type { Placement } from './records/placement.js';
import type { Usage } from './records/usage.js';
import type { Reporter } from './reporter.js';

/** The attributes through which a program reaches the world. It gets only those that it uses. */
export const SERVICES = ['runUnit', 'console', 'programs'] as const;
export type Service = (typeof SERVICES)[number];

/** What one translation of a program works with, and what it gathers. */
export interface Translation {
  readonly unit: Unit;
  /** The results of the user-defined functions, by their keys. */
  readonly functions: ReadonlyMap<string, FunctionResult>;
  readonly hasParameters: boolean;
  readonly declarations: Declarations;
  readonly outline: Outline;
  readonly usage: Usage;
  readonly placement: Placement;
  readonly reporter: Reporter;
  readonly program: Owner;
  readonly fileAttributes: ReadonlyMap<FileDefinition, string>;
  readonly services: Set<Service>;
  readonly links: Links;
  localCount: number;
}

/** Where in the procedure division a statement stands: its section and paragraph, and the labels that leave things. */
interface Surroundings {
  readonly section?: string;
  readonly paragraph?: string;
  readonly paragraphBlock?: string;
  readonly sentenceBlock?: string;
  readonly loop?: string;
  readonly turnBlock?: string;
}

export class Context {
  /** `owner` is the classifier that the code is written for. */
  constructor(
    readonly translation: Translation,
    readonly owner: Owner = translation.program,
    readonly surroundings: Surroundings = {},
  ) {}

  get declarations(): Declarations {
    return this.translation.declarations;
  }

  get usage(): Usage {
    return this.translation.usage;
  }

  get placement(): Placement {
    return this.translation.placement;
  }

  get reporter(): Reporter {
    return this.translation.reporter;
  }

  at(node: AstNode): Position {
    return this.reporter.at(node);
  }

  inside(owner: Owner): Context {
    return new Context(this.translation, owner, this.surroundings);
  }

  within(surroundings: Surroundings): Context {
    return new Context(this.translation, this.owner, { ...this.surroundings, ...surroundings });
  }

  /** A name for a new variable or label. */
  local(wish: string): string {
    return uniqueName(wish, ++this.translation.localCount);
  }

  /** Stands for what the site will be once all programs are known. */
  link(site: Site, args: readonly Expression[]): Expression {
    this.service('programs');
    return this.translation.links.add(site, args);
  }

  service(service: Service): Expression {
    this.translation.services.add(service);
    return name(service);
  }

  /** What the programs of a run see of each other: EXTERNAL and GLOBAL data, files and handlers. */
  sharedData(): Expression {
    return member(this.service('runUnit'), 'sharedData');
  }

  fileObject(file: FileDefinition): Expression {
    return name(this.translation.fileAttributes.get(file) ?? '');
  }

  /** The paragraph or section that a name means here. */
  findPart(reference: PartReference, user: AstNode): Part {
    return this.translation.outline.find(reference, this.surroundings.section, this.at(user));
  }
}
