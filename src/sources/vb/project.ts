import { remembered } from '../../model/collections.js';
import type { Package } from '../../model/declarations.js';
import type { Diagnostic, Position } from '../../model/diagnostic.js';
import { Flag, Inference, type Task } from '../../model/inference/facts.js';
import { TypeSlots, Undecided } from '../../model/inference/type-slots.js';
import { NamePool } from '../../model/names.js';
import type { Body } from '../../model/statements.js';
import { TYPE_NAMES } from '../../model/syntax/spelling.js';
import { diagnosticOf } from '../faults.js';
import { EXTERNALS_ATTRIBUTE } from './access/procedures.js';
import { CONSTANTS_CLASS, Library } from './library/library.js';
import { claimClassifier, claimMember, keyOf } from './naming.js';
import type { Scope } from './scope.js';
import type { SourceProject } from './source-module.js';
import { translateRoutine, type Builder, type Translation } from './statements/routine.js';
import { classOfModule, type Contract } from './symbols/classes.js';
import { ModuleDeclarer, newModule } from './symbols/modules.js';
import { Outside } from './symbols/outside.js';
import type { Member, ModuleSymbol, Routine, Variable, VbClass } from './symbols/symbols.js';
import { nameUsesIn, type NameUse } from './symbols/undeclared.js';
import { newRoutine, newVariable, withSignature } from './symbols/variables.js';
import * as ast from './syntax/generated/ast.js';
import { TypeNames } from './types/type-names.js';
import { VARIANT, type VbType } from './types/vb-types.js';
import { VariantContents } from './values/variant-contents.js';

/** The classes that we add to every project that needs them. */
export const MADE = { project: 'Project', entries: 'Entries', casts: 'Casts', lateBinding: 'LateBinding' };

interface DispatcherSketch {
  readonly title: string;
  readonly parameters: readonly string[];
  readonly hasResult: boolean;
  readonly origin: Position;
  build(scope: Scope): Body;
}

/** The declarations of one project, and the facts that its translation finds. */
export class Project {
  readonly inference = new Inference();
  readonly slots = new TypeSlots<VbType>(this.inference);
  readonly contents = new VariantContents(this.inference);
  readonly readsErr = new Flag(this.inference);
  readonly readsErl = new Flag(this.inference);

  readonly types = new TypeNames(this);
  readonly modules = new Map<string, ModuleSymbol>();
  readonly publicMembers = new Map<string, { readonly member: Member; readonly module: ModuleSymbol }[]>();
  readonly contracts = new Map<ModuleSymbol, Contract>();
  /** Private procedures that another class calls. */
  readonly exposed = new Set<Routine>();
  readonly services = new Set<string>();
  readonly diagnostics: Diagnostic[] = [];
  readonly translations = new Map<Routine, Task<Translation>>();
  readonly classifierNames: NamePool;
  /** Of the attributes of the generated class Project. */
  readonly attributeNames: NamePool;
  readonly library: Library;
  readonly outside: Outside;
  lateBinding: ModuleSymbol | undefined;
  private readonly classes = new Map<ModuleSymbol, VbClass>();
  private readonly dispatchers = new Map<string, Routine>();
  private readonly nameUses = new Map<Routine['node'], Map<string, NameUse>>();

  constructor(
    readonly source: SourceProject,
    libraries: readonly Package[],
  ) {
    const libraryNames = libraries.flatMap((it) => it.classifiers.map((each) => each.name));
    this.classifierNames = new NamePool([...TYPE_NAMES, ...libraryNames, ...Object.values(MADE), CONSTANTS_CLASS]);
    this.library = new Library(libraries, (title) => this.types.ofLibrary(title));
    this.attributeNames = new NamePool(['host', 'close', EXTERNALS_ATTRIBUTE, ...this.library.services.keys()]);
    if (source.workbook?.hasDates) this.contents.allow('date');
    if (source.workbook?.hasCurrency) this.contents.allow('currency');
    if (/#(N\/A|[A-Z/0]+[!?])/.test(source.workbook?.data.content ?? '')) this.contents.allow('error');
    const implemented = new Set(source.modules.flatMap((it) => implementedBy(it.root)));
    const interfaceNames = new Map<ModuleSymbol, string>();
    for (const each of source.modules) {
      const own = claimClassifier(this.classifierNames, each.name, each.kind === 'standard' ? 'module' : each.kind);
      const isInterface = each.kind === 'class' && implemented.has(keyOf(each.name));
      const module = newModule(this, each, isInterface ? this.classifierNames.claim(`Default${own}`) : own);
      this.modules.set(keyOf(each.name), module);
      if (isInterface) interfaceNames.set(module, own);
    }
    for (const [module, classifier] of interfaceNames) {
      const implementers = [...this.modules.values()].filter((it) => this.interfacesOf(it).includes(module));
      this.contracts.set(module, { classifier, implementers, accessors: new Map() });
    }
    this.outside = new Outside(this);
  }

  /** An interface comes before its implementers, which must leave it the names of its operations. */
  declare(afterMembers: (module: ModuleSymbol) => void): void {
    const declarers = new Map([...this.modules.values()].map((it) => [it, new ModuleDeclarer(this, it)]));
    for (const declarer of declarers.values()) declarer.declareTypesAndConstants();
    const declareMembers = (module: ModuleSymbol): void => {
      const declarer = declarers.get(module);
      if (!declarer) return;
      declarers.delete(module);
      this.interfacesOf(module).forEach(declareMembers);
      const siblings = this.contracts.get(module)?.implementers.flatMap((it) => this.interfacesOf(it)) ?? [];
      for (const { routines } of new Set([...this.interfacesOf(module), ...siblings]))
        for (const { name } of routines.filter((it) => it.isPublic))
          if (module.memberNames.isFree(name)) module.memberNames.claim(name);
      declarer.declareMembers();
      afterMembers(module);
    };
    this.modules.forEach(declareMembers);
  }

  interfacesOf({ source }: ModuleSymbol): ModuleSymbol[] {
    return implementedBy(source.root)
      .flatMap((key) => this.modules.get(key) ?? [])
      .filter((it) => it.source.kind === 'class');
  }

  classOf(module: ModuleSymbol): VbClass {
    return remembered(this.classes, module, () => classOfModule(this, module, this.contracts.get(module)));
  }

  /** Each service comes after those that it needs. */
  useService(serviceName: string): void {
    this.library.services
      .get(serviceName)
      ?.needs.filter((it) => it !== 'host')
      .forEach((it) => this.useService(it));
    this.services.add(serviceName);
  }

  /** The module behind a type whose events a WithEvents variable can hear. */
  eventSourceOf(type: VbType): ModuleSymbol | undefined {
    return [...this.modules.values()].find(
      (it) => it.events.size > 0 && !this.contracts.has(it) && this.classOf(it).type === type,
    );
  }

  /** Runs one piece of the work, and turns a fault in it into a diagnostic. */
  attempt<T>(position: Position | undefined, work: () => T): T | undefined {
    try {
      return work();
    } catch (thrown) {
      if (thrown instanceof Undecided) throw thrown;
      this.diagnostics.push(diagnosticOf(thrown, position));
      return undefined;
    }
  }

  translate(routine: Routine, build?: Builder): void {
    this.translations.set(
      routine,
      this.inference.task(() => translateRoutine(this, routine, build)),
    );
  }

  dispatcher(key: string, sketch: DispatcherSketch): Routine {
    return remembered(this.dispatchers, key, () => this.newDispatcher(sketch));
  }

  private newDispatcher({ title, parameters, hasResult, origin, build }: DispatcherSketch): Routine {
    const module = (this.lateBinding ??= this.newLateBinding());
    const bare = newRoutine(this, {
      title,
      name: claimMember(module.memberNames, title),
      module,
      element: { origin },
      isPublic: true,
    });
    const sketches = parameters.map((it, index) => ({
      title: it,
      declared: VARIANT,
      isByRef: index > 0 && it !== 'newValue',
    }));
    const routine = withSignature(this, bare, sketches, hasResult ? VARIANT : undefined);
    module.routines.push(routine);
    this.translate(routine, build);
    return routine;
  }

  undeclaredUse({ node }: Routine, key: string): NameUse | undefined {
    if (!ast.isProcedure(node)) return undefined;
    return remembered(this.nameUses, node, () => nameUsesIn(node)).get(key);
  }

  declareImplicit(routine: Routine, node: ast.Name, scope: Scope): Variable {
    const { module, localNames } = routine;
    const declared = this.types.of(node.name, undefined, false, scope);
    const holder = node.$container;
    const redimmed =
      ast.isReDimmed(holder) && (holder.type !== undefined || declared !== VARIANT)
        ? this.types.of(node.name, holder.type, true, scope)
        : undefined;
    const known = {
      key: keyOf(node.name),
      name: claimMember(localNames, node.name),
      home: 'local',
      module,
      element: { origin: scope.position },
    } as const;
    const variable = newVariable(this, { ...known, declared: redimmed ?? declared }, () => false);
    routine.locals.set(variable.key, variable);
    return variable;
  }

  private newLateBinding(): ModuleSymbol {
    const [first] = this.source.modules;
    if (!first) throw new Error('a project has no module');
    const comments = ['Finds a member of an object whose class only the run can tell.'];
    const root = { ...first.root, declarations: [] };
    return newModule(
      this,
      {
        ...first,
        name: MADE.lateBinding,
        kind: 'standard',
        root,
        position: () => first.position(first.root),
        element: () => ({ comments }),
      },
      MADE.lateBinding,
    );
  }
}

function implementedBy({ declarations }: ast.Module): string[] {
  return declarations.filter(ast.isImplementsLine).map((it) => keyOf(it.type).replace(/^.*\./, ''));
}
