import { expressionsIn, partsOf } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import type { Attribute, Classifier, Constructor, Operation } from '../../model/declarations.js';
import type { Parameter } from '../../model/expressions.js';
import type { Body } from '../../model/statements.js';
import { VOID, type Type } from '../../model/types.js';
import { run } from '../lowering/nodes.js';
import { roleOf } from '../lowering/roles.js';
import { descriptionOf, type View } from '../writing/classifier-writer.js';
import { FileContext } from '../writing/file-context.js';
import type { ProjectContext } from '../writing/project-context.js';
import { FunctionWriter } from './function-writer.js';
import { classifiersRunBy } from './import-graph.js';
import { declaringAttributes, isDataclass } from './lowering/classes.js';
import { Signs } from './signs.js';
import { isEvident, PythonWriter } from './writer.js';

const IMMUTABLE_KINDS = ['boolean', 'character', 'string', 'int', 'long', 'integer', 'decimal', 'real', 'null'];

/** Lays one classifier out as a module: a class, or the functions and constants of a class that has only those. */
export class ModuleWriter {
  private readonly classifier: Classifier<Checked>;
  private readonly file: FileContext;
  private readonly writer: PythonWriter;
  private readonly isModule: boolean;

  constructor(
    private readonly project: ProjectContext,
    private readonly owner: string,
  ) {
    this.classifier = project.symbols.classifier(owner);
    this.file = new FileContext(project, project.renamer.address(owner), owner);
    this.writer = new PythonWriter(this.file);
    this.isModule = project.modules.has(owner);
  }

  write(): string {
    const { classifier, project } = this;
    const { attributes, creation, literals, operations } = classifier;
    const constants = attributes.filter((it) => it.static);
    const late = this.lateOf(constants);
    const early = constants.filter((it) => !late.includes(it));
    const doc = this.doc(descriptionOf(classifier));
    const view = {
      name: this.file.address.name,
      doc,
      isModule: this.isModule,
      isEmpty: !doc && !creation && attributes.length + literals.length + operations.length === 0,
      dataclass: isDataclass(classifier) && this.use('dataclass'),
      bases: this.bases(),
      literals: literals.map((it) => ({ name: this.spelling(it), value: `${this.use('auto')}()` })),
      constants: early.map((it) => this.constant(it, this.isModule ? undefined : 'classBody')),
      lateConstants: late.map((it) => this.lateConstant(it)),
      attributes: attributes
        .filter((it) => !it.static && !project.mutability.isSetByConstructor(this.owner, it.name))
        .map((it) => this.attribute(it)),
      operations: [...(creation ? [this.creation(creation)] : []), ...operations.map((it) => this.operation(it))],
    };
    return project.templates.render('file', { ...view, ...this.writer.imports.sections() });
  }

  private use(name: string): string {
    return this.writer.imports.use(name);
  }

  private spelling(member: string): string {
    return this.project.renamer.member(this.owner, member);
  }

  private doc(comments: readonly string[] = []): View | undefined {
    const [first, ...rest] = comments.map((line) => this.writer.docComment(line));
    return first === undefined ? undefined : { first: first.trimStart(), rest };
  }

  /** Python cannot order a base that another base already has. */
  private bases(): string[] {
    const { kind, abstract, extends: base, implements: interfaces } = this.classifier;
    if (kind === 'enumeration') return [this.use('Enum')];
    const { symbols } = this.project;
    const all = [...(base ? [base] : []), ...[...interfaces].sort()];
    const needed = all.filter((it) => !all.some((other) => other !== it && symbols.isSubtype(other, it)));
    const inheritsAbstraction = symbols
      .lineage(this.owner)
      .slice(1)
      .map((it) => symbols.classifier(it))
      .some((it) => it.abstract || it.kind === 'interface');
    const isAbstractRoot = (kind === 'interface' || abstract) && !inheritsAbstraction;
    return [...needed.map((it) => this.writer.classifierName(it, true)), ...(isAbstractRoot ? [this.use('ABC')] : [])];
  }

  /** The constants that must follow the functions or the class, as they need them or each other. */
  private lateOf(constants: readonly Attribute<Checked>[]): Attribute<Checked>[] {
    const late: Attribute<Checked>[] = [];
    const isLate = (it: Checked): boolean => {
      if (it.kind === 'new') return it.type.kind === 'named' && it.type.name === this.owner;
      if (!('owner' in it) || it.owner !== this.owner) return false;
      return it.kind === 'call' || late.some(({ name }) => name === it.name);
    };
    for (const it of constants) if (it.initial && partsOf(it.initial).some(isLate)) late.push(it);
    return late;
  }

  private comments({ comments = [] }: Attribute<Checked>): string[] {
    return comments.map((line) => this.writer.comment(line));
  }

  private value({ initial }: Attribute<Checked>, place?: 'classBody'): string | undefined {
    this.writer.signs = new Signs();
    return initial && new FunctionWriter(this.writer, [], place).entered(() => this.writer.code(initial).text);
  }

  private constant(it: Attribute<Checked>, place?: 'classBody'): View {
    // A dataclass would take a `Final` for one of its fields.
    const qualifier = isDataclass(this.classifier) ? 'ClassVar' : 'Final';
    const isBare = qualifier === 'Final' && it.initial && isEvident(it.type, it.initial);
    const type = `${this.use(qualifier)}${isBare ? '' : `[${this.writer.type(it.type)}]`}`;
    return { name: this.spelling(it.name), comments: this.comments(it), type, value: this.value(it, place) };
  }

  private lateConstant(it: Attribute<Checked>): View {
    if (this.isModule) return this.constant(it);
    const name = this.spelling(it.name);
    const declared = {
      name,
      comments: this.comments(it),
      type: `${this.use('ClassVar')}[${this.writer.type(it.type)}]`,
    };
    return { name: `${this.file.address.name}.${name}`, value: this.value(it), declared };
  }

  /** One that the constructor does not set. Only in a dataclass does it have an initial value. */
  private attribute(it: Attribute<Checked>): View {
    const value = it.initial && this.defaultOf(it, it.initial);
    return { name: this.spelling(it.name), comments: this.comments(it), type: this.writer.type(it.type), value };
  }

  private defaultOf(it: Attribute<Checked>, initial: Checked): string | undefined {
    const isReady = classifiersRunBy([run(initial)]).every((name) => this.writer.imports.isReady(name));
    const text = this.value(it) ?? '';
    if (isReady && IMMUTABLE_KINDS.includes(initial.type.kind)) return text;
    const callee = text === '[]' ? 'list' : text === '{}' ? 'dict' : isReady && /^([\w.]+)\(\)$/.exec(text)?.[1];
    return `${this.use('field')}(default_factory=${callee || `lambda: ${text}`})`;
  }

  private creation({ parameters, superArgs, body, comments }: Constructor<Checked>): View {
    const { extends: base } = this.classifier;
    const start = base
      ? [run({ kind: 'apply', target: { kind: 'super', type: VOID }, args: superArgs, type: VOID })]
      : [];
    return {
      ...this.definition(parameters, VOID, [...start, ...declaringAttributes(body, this.classifier)]),
      name: '__init__',
      doc: this.doc(comments),
      receiver: 'self',
    };
  }

  private operation(it: Operation<Checked>): View {
    const name = this.spelling(it.name);
    const { role } = roleOf(it.name);
    const shortcut = `${this.owner.replace('::', '.')}.${it.name}`;
    const outerDecorators = [
      it.static && !this.isModule && 'staticmethod',
      role === 'get' && 'property',
      role === 'set' && `${name}.setter`,
      role === 'once' && this.use('cache'),
      !it.body && this.use('abstractmethod'),
    ];
    return {
      ...this.definition(it.parameters, it.result, it.body ?? []),
      name,
      doc: this.doc(it.comments),
      receiver: !it.static && 'self',
      outerDecorators: outerDecorators.filter(Boolean),
      isAbstract: !it.body,
      shortcut: this.project.templates.has(shortcut) && shortcut,
    };
  }

  private definition(parameters: readonly Parameter[], result: Type, body: Body<Checked>): View {
    const { file, project, writer } = this;
    const classifiers = classifiersRunBy(body);
    const modules = classifiers
      .filter((it) => it !== this.owner && project.modules.has(it))
      .map((it) => writer.classifierName(it, true));
    const ownMembers = expressionsIn(this.isModule ? body : []).flatMap((it) =>
      'owner' in it && it.owner === this.owner ? [this.spelling(it.name)] : [],
    );
    file.globalsInUse = new Set([...modules, ...ownMembers]);
    writer.signs = new Signs(parameters, body);
    return {
      ...new FunctionWriter(writer, body).definition(parameters, result),
      ownImports: writer.imports.inMethod(classifiers),
    };
  }
}
