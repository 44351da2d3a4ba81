import type { Checked } from '../../model/checked.js';
import type { Attribute, Classifier, Constructor, Operation } from '../../model/declarations.js';
import { legacyOriginOf, type Element } from '../../model/element.js';
import { sameType } from '../../model/checker/conversions.js';
import { unsized, type Type } from '../../model/types.js';
import type { Body } from '../../model/statements.js';
import { inRole, roleOf } from '../lowering/roles.js';
import type { ExpressionWriter } from './expression-writer.js';
import { FileContext } from './file-context.js';
import { isAllStatic, type ProjectContext } from './project-context.js';
import { onlyOne, StatementWriter, type StatementView } from './statement-writer.js';

export type View = Readonly<Record<string, unknown>>;

/** Lays one classifier out as a file, by the templates `classifier`, `attribute`, `creation` and `operation`. */
export class ClassifierWriter {
  private readonly classifier: Classifier<Checked>;
  private readonly file: FileContext;
  private readonly writer: ExpressionWriter;

  constructor(
    private readonly project: ProjectContext,
    private readonly owner: string,
  ) {
    const classifier = project.symbols.classifier(owner);
    this.classifier = project.target.adapt?.(classifier) ?? classifier;
    this.file = new FileContext(project, project.renamer.address(owner), owner);
    this.writer = project.target.createWriter(this.file);
  }

  write(): string {
    const { classifier, project, writer } = this;
    const { kind, attributes, creation, operations } = classifier;
    const view = {
      name: this.file.address.name,
      namespace: [...project.namespace, ...this.file.address.folders].join('.'),
      doc: this.doc({ comments: descriptionOf(classifier) }),
      isEnumeration: kind === 'enumeration',
      isInterface: kind === 'interface',
      isException: kind === 'exception',
      isAbstract: classifier.abstract,
      isUtility: isAllStatic(classifier) && operations.length > 0 && !project.isExtended(this.owner),
      isFinal: !classifier.abstract && !project.isExtended(this.owner),
      base: classifier.extends && writer.classifierName(classifier.extends, true),
      interfaces: classifier.implements.map((name) => writer.classifierName(name)),
      literals: classifier.literals.map((name) => project.renamer.member(this.owner, name)),
      constants: attributes.filter((it) => it.static).map((it) => this.attribute(it)),
      attributes: attributes.filter((it) => !it.static).map((it) => this.attribute(it)),
      creation: creation && this.creation(creation),
      operations: this.operations(operations),
    };
    return project.templates.render('file', { ...view, imports: writer.importLines() });
  }

  private doc({ comments = [] }: Element): View {
    const lines = comments.map((line) => this.writer.docComment(line));
    return { lines, only: lines.length === 1 && lines[0] };
  }

  private attribute(it: Attribute<Checked>): View {
    const { mutability, renamer } = this.project;
    const name = renamer.member(this.owner, it.name);
    const { initial } = it;
    const isFixed = mutability.isFixed(this.owner, it.name);
    return {
      name,
      doc: this.doc(it),
      type: this.writer.type(it.type),
      initial: initial && this.file.inScope(() => this.writer.implicit(initial).text),
      isPrivate: it.private,
      isHidden: name.startsWith('#'),
      isStatic: it.static,
      isFixed,
      isLiteral:
        ['int', 'long', 'boolean', 'character', 'string'].includes(it.type.kind) &&
        ['number', 'boolean', 'string'].includes(initial?.kind ?? ''),
      isSetLater: !initial && !mutability.isSetByConstructor(this.owner, it.name),
      isTypeEvident: initial !== undefined && isTypeEvident(it.type, initial, isFixed),
    };
  }

  private creation(it: Constructor<Checked>): View {
    return this.file.inScope(() => ({
      name: this.file.address.name,
      doc: this.doc(it),
      isPrivate: this.classifier.stored,
      hasBase: this.classifier.extends !== undefined,
      parameters: this.writer.parameters(it.parameters),
      superArgs: it.superArgs.map((argument) => this.writer.implicit(argument).text),
      body: this.body(it.body),
    }));
  }

  /** A getter's view also holds its setter's, for a target that lays the two out as one property. */
  private operations(operations: readonly Operation<Checked>[]): View[] {
    const views = new Map(operations.map((it) => [it.name, this.operation(it)]));
    return [...views].map(([name, view]) => ({
      ...view,
      setter: view.isGetter && views.get(inRole('set', roleOf(name).subject)),
    }));
  }

  private operation(it: Operation<Checked>): View {
    const { project, owner, writer } = this;
    const { role } = roleOf(it.name);
    const inherited = project.symbols.overridden(owner, it.name);
    const inInterface = this.classifier.kind === 'interface';
    return this.file.inScope(() => {
      const parameters = writer.parameters(it.parameters);
      const body = it.body && this.body(it.body);
      const only = onlyOne(body ?? []);
      return {
        name: project.renamer.member(owner, it.name),
        doc: this.doc(it),
        parameters,
        result: writer.type(it.result),
        body,
        onlyExpression: only?.template === 'return' ? only.value : role && only?.template === 'simple' && only.text,
        inInterface,
        isPrivate: it.private,
        isStatic: it.static,
        isAbstract: !it.body && !inInterface,
        isInherited: inherited !== undefined,
        overridesClass: inherited && project.symbols.classifier(inherited.owner).kind !== 'interface',
        isVirtual: project.isOverridden(owner, it.name),
        isGetter: role === 'get',
        isSetter: role === 'set',
      };
    });
  }

  private body(body: Body<Checked>): StatementView[] {
    return new StatementWriter(this.writer, body).body(body);
  }
}

export function descriptionOf(classifier: Classifier<Checked>): string[] {
  const { comments = [], invariants } = classifier;
  const origin = legacyOriginOf(classifier);
  const notes = [
    ...invariants.flatMap((it) => it.comments ?? []),
    ...(origin ? [`Migrated from ${origin.file}.`] : []),
  ];
  return [...comments, ...(comments.length > 0 && notes.length > 0 ? [''] : []), ...notes];
}

/** Whether a language that infers types would infer the declared one. A constant would get the type of its literal. */
function isTypeEvident(type: Type, initial: Checked, isFixed: boolean): boolean {
  if (!sameType(unsized(type), unsized(initial.type)) || ['optional', 'any', 'sequence'].includes(type.kind))
    return false;
  return type.kind === 'named' ? initial.kind !== 'enumLiteral' : !isFixed;
}
