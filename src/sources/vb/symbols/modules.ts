import { AstUtils, type AstNode } from 'langium';
import { append } from '../../../model/collections.js';
import type { Element } from '../../../model/element.js';
import { Flag } from '../../../model/inference/facts.js';
import { NamePool } from '../../../model/names.js';
import { claimClassifier, claimMember, keyOf } from '../naming.js';
import type { Project } from '../project.js';
import { PROJECT_ATTRIBUTE, Scope } from '../scope.js';
import type { SourceModule } from '../source-module.js';
import * as ast from '../syntax/generated/ast.js';
import { OBJECT_OPERATIONS, SIMPLE_TYPES, STRING, type VbType } from '../types/vb-types.js';
import { declaredConstant, declaredEnumeration } from './constants.js';
import type { Member, ModuleOptions, ModuleSymbol, Procedure, RecordSymbol, Routine } from './symbols.js';
import { declaredVariable, newRoutine, sketchOf, withSignature } from './variables.js';

/** What every generated class has, or may get. */
const RESERVED_MEMBERS = [PROJECT_ATTRIBUTE, ...OBJECT_OPERATIONS, 'listeners', 'subscribe', 'unsubscribe', 'controls'];

export function newModule(project: Project, source: SourceModule, classifier: string): ModuleSymbol {
  return {
    source,
    classifier,
    instanceName: claimMember(project.attributeNames, source.name, 'module'),
    options: optionsOf(source),
    memberNames: new NamePool(RESERVED_MEMBERS),
    members: new Map(),
    types: new Map(),
    variables: [],
    constants: [],
    routines: [],
    events: new Map(),
    needsProject: new Flag(project.inference),
    isCreated: new Flag(project.inference),
  };
}

function optionsOf({ root: { declarations }, kind }: SourceModule): ModuleOptions {
  const option = (word: string): ast.OptionLine | undefined =>
    declarations.filter(ast.isOptionLine).find((it) => it.option === word);
  const defaultTypes = new Map<string, VbType>();
  for (const { keyword, ranges } of declarations.filter(ast.isDefTypeLine)) {
    const type = SIMPLE_TYPES.find((it) => it.defType === keyword)?.type;
    for (const letter of 'abcdefghijklmnopqrstuvwxyz')
      if (
        type &&
        ranges.some(({ first, last = first }) => [first.toLowerCase(), letter, last.toLowerCase()].sort()[1] === letter)
      )
        defaultTypes.set(letter, type);
  }
  const isPredeclared = ({ name, values: [value] }: ast.AttributeLine): boolean =>
    keyOf(name) === 'vb_predeclaredid' && ast.isWordLiteral(value) && value.word === 'true';
  return {
    isExplicit: option('explicit') !== undefined,
    base: Number(option('base')?.value ?? 0),
    ignoresCase: (option('compare')?.value ?? 'binary') !== 'binary',
    hasDefaultInstance: kind === 'form' || declarations.filter(ast.isAttributeLine).some(isPredeclared),
    defaultTypes,
  };
}

/** Declares what a module has, in two steps, as any declaration can name the types and constants of any module. */
export class ModuleDeclarer {
  private readonly declarations: readonly ast.Declaration[];

  constructor(
    private readonly project: Project,
    private readonly module: ModuleSymbol,
  ) {
    this.declarations = module.source.root.declarations;
  }

  declareTypesAndConstants(): void {
    const { project, module } = this;
    this.each(this.declarations.filter(ast.isEnumDeclaration), (node, scope) => {
      const made = declaredEnumeration(node, claimClassifier(project.classifierNames, node.name, 'values'), scope);
      module.types.set(keyOf(node.name), made);
      for (const [key, constant] of made.members) if (!module.members.has(key)) this.add(key, constant, scope);
    });
    this.each(this.declarations.filter(ast.isTypeDeclaration), (node) => {
      const record: RecordSymbol = {
        kind: 'record',
        isPublic: node.visibility !== 'private',
        title: node.name,
        classifier: claimClassifier(project.classifierNames, node.name, 'record'),
        element: module.source.element(node),
        fields: new Map(),
        type: {
          kind: 'record',
          get record() {
            return record;
          },
        },
      };
      module.types.set(keyOf(node.name), record);
    });
    this.each(
      this.declarations.filter(ast.isConstants).flatMap((it) => it.constants),
      (node, scope) => {
        const isPublic = /^(public|global)$/.test(node.$container.visibility ?? '');
        this.add(
          node.name,
          declaredConstant(node, claimMember(module.memberNames, node.name), this.elementOf(node), isPublic, scope),
          scope,
        );
      },
    );
  }

  declareMembers(): void {
    const { module } = this;
    for (const { name: title, fields } of this.declarations.filter(ast.isTypeDeclaration)) {
      const [record, names] = [module.types.get(keyOf(title)), new NamePool(['copy', 'assign'])];
      this.each(fields, (node, scope) => {
        const field = declaredVariable(
          node,
          { name: claimMember(names, node.name, 'field'), home: 'field', element: module.source.element(node) },
          scope,
        );
        if (record?.kind === 'record') record.fields.set(field.key, field);
      });
    }
    this.each(
      this.declarations.filter(ast.isVariables).flatMap((it) => it.variables),
      (node, scope) => {
        const isPublic = ast.isVariables(node.$container) && /^(public|global)$/.test(node.$container.keyword);
        const variable = declaredVariable(
          node,
          {
            name: claimMember(module.memberNames, node.name, 'value'),
            home: 'module',
            element: this.elementOf(node),
            isPublic,
          },
          scope,
        );
        module.variables.push(variable);
        this.add(node.name, variable, scope);
      },
    );
    this.each(this.declarations.filter(ast.isEventDeclaration), (node, scope) => {
      module.events.set(keyOf(node.name), this.routineOf(node, `raise_${node.name}`, false, scope));
    });
    const procedures = this.declarations.filter((it) => ast.isProcedure(it) || ast.isExternalProcedure(it));
    this.each(procedures, (node, scope) => this.declareProcedure(node, scope));
  }

  private each<N extends AstNode>(nodes: readonly N[], declare: (node: N, scope: Scope) => void): void {
    for (const node of nodes) {
      const scope = new Scope(this.project, this.module);
      scope.position = this.module.source.position(node);
      this.project.attempt(scope.position, () => declare(node, scope));
    }
  }

  /** The comments of a line go to the first thing that it declares. */
  private elementOf(node: ast.VariableDeclaration | ast.ConstantDeclaration): Element {
    const { source } = this.module;
    return { ...(node.$containerIndex === 0 ? source.element(node.$container) : {}), origin: source.position(node) };
  }

  private add(title: string, member: Member, scope: Scope): void {
    const { module, project } = this;
    const key = keyOf(title);
    if (module.members.has(key)) scope.invalid(`${title} is declared twice`);
    module.members.set(key, member);
    if (member.isPublic && (module.source.kind === 'standard' || member.kind === 'constant'))
      append(project.publicMembers, key, { member, module });
  }

  private declareProcedure(node: ast.Procedure | ast.ExternalProcedure, scope: Scope): void {
    const action = node.kind === 'let' || node.kind === 'set' ? node.kind : 'get';
    const existing = this.module.members.get(keyOf(node.name));
    const isPublic = node.visibility !== 'private';
    const procedure: Procedure =
      existing?.kind === 'procedure' && !existing[action] ? existing : { kind: 'procedure', isPublic };
    if (procedure !== existing) this.add(node.name, procedure, scope);
    procedure.isPublic ||= isPublic;
    const isQuestion = /^(is|has|can)[A-Z_]/.test(node.name.replace(/^./, (first) => first.toLowerCase()));
    const wish =
      action !== 'get' ? `set_${node.name}` : node.kind === 'get' && !isQuestion ? `get_${node.name}` : node.name;
    const routine = this.routineOf(node, wish, isPublic, scope);
    procedure[action] = routine;
    if (ast.isProcedure(node)) this.declareLocals(routine, node);
  }

  private routineOf(node: NonNullable<Routine['node']>, wish: string, isPublic: boolean, scope: Scope): Routine {
    const { project, module } = this;
    const isExternal = ast.isExternalProcedure(node);
    const name = claimMember(
      isExternal ? project.outside.externals.names : module.memberNames,
      wish,
      ast.isProcedure(node) ? node.kind : undefined,
    );
    const bare = newRoutine(project, {
      title: node.name,
      name,
      module,
      element: module.source.element(node),
      isPublic,
      node,
    });
    const hasResult = !ast.isEventDeclaration(node) && (node.kind === 'function' || node.kind === 'get');
    const result = hasResult ? project.types.of(node.name, node.result, false, scope) : undefined;
    // A DLL writes into a String that it is given by value.
    const sketches = node.parameters
      .map((it) => sketchOf(it, scope))
      .map((it) => (isExternal && it.declared === STRING ? { ...it, isByRef: true } : it));
    const routine = withSignature(project, bare, sketches, result, isExternal);
    module.routines.push(routine);
    return routine;
  }

  private declareLocals(routine: Routine, procedure: ast.Procedure): void {
    const { module, project } = this;
    const declarations = AstUtils.streamAllContents(procedure).filter(
      (it) => ast.isVariableDeclaration(it) || ast.isConstantDeclaration(it),
    );
    for (const node of declarations) {
      const scope = new Scope(project, module, routine);
      scope.position = module.source.position(node);
      project.attempt(scope.position, () => {
        if (routine.locals.has(keyOf(node.name))) scope.invalid(`${node.name} is declared twice`);
        const element = this.elementOf(node);
        const memberName = (): string => claimMember(module.memberNames, node.name, procedure.name);
        if (ast.isConstantDeclaration(node))
          return void routine.locals.set(keyOf(node.name), declaredConstant(node, memberName(), element, false, scope));
        const isStatic =
          procedure.isStatic || (ast.isVariables(node.$container) && node.$container.keyword === 'static');
        const name = isStatic ? memberName() : claimMember(routine.localNames, node.name);
        const variable = declaredVariable(node, { name, home: isStatic ? 'module' : 'local', element }, scope);
        if (isStatic) module.variables.push(variable);
        routine.locals.set(variable.key, variable);
      });
    }
  }
}
