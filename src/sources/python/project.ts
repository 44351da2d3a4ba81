import type { Operation, Package } from '../../model/declarations.js';
import { GrowingSet, Inference, type Task } from '../../model/inference/facts.js';
import { NamePool } from '../../model/names.js';
import { claimName, claimTypeName } from '../naming.js';
import { Catalogue } from './library/catalogue.js';
import { moduleNameOf, spellingOf, type ReadModules } from './reading/modules.js';
import { Binder } from './symbols/binder.js';
import { declareClasses, PROGRAM } from './symbols/classes.js';
import { Modules } from './symbols/imports.js';
import { soleBindingOf, type ModuleSymbol, type Routine } from './symbols/symbols.js';
import { nodesIn, storedAttributesIn, type Definition, type ModuleSyntax } from './syntax/tree.js';
import { ModelTypes } from './types/model-types.js';
import { Typing } from './types/typing.js';

/** The classifiers and members that a package has besides those of the source. */
export const MADE = {
  program: 'Program',
  members: 'Members',
  imports: 'Imports',
  nativeImports: 'NativeImports',
  runtime: 'runtime',
  importsAttribute: 'imports',
  useImports: 'useImports',
  run: 'run',
  isMain: 'isMain',
  isLoaded: 'isLoaded',
};

/** All Python modules of a system, and what is known of them. */
export class Project {
  readonly inference = new Inference();
  readonly typing = new Typing(this.inference);
  readonly isPython2: boolean;
  readonly catalogue: Catalogue;
  readonly typeNames: NamePool;
  readonly types: ModelTypes;
  readonly binder: Binder;
  readonly modules: Modules;
  /** Every name and attribute name of the source, and every text. */
  readonly mentions: ReadonlySet<string>;
  readonly texts: ReadonlySet<string>;
  readonly storedAttributes: ReadonlySet<string>;
  /** The dotted names of the modules that have errors. */
  readonly broken: readonly string[];
  readonly usesArrays: boolean;
  readonly extendsBuiltins: boolean;
  /** It may call a class that it has got from an instance or as `cls`. */
  readonly reflects: boolean;
  /** The lines on which a result cannot show the order of a dict. */
  readonly sortedLines: ReadonlySet<string>;
  /** The attributes that are read and assigned on values whose class is not known. */
  readonly blindReads = new GrowingSet<string>(this.inference);
  readonly blindWrites = new GrowingSet<string>(this.inference);
  /** The operations of `Members`, by the names of the attributes that they find. */
  readonly finders = new Map<string, { readonly title: string; readonly task: Task<Operation> }>();
  readonly finderNames = new NamePool();
  /** The operations of `Imports`, by what they stand for. */
  readonly required = new Map<string, Operation & { readonly path: string }>();
  readonly requiredNames = new NamePool();

  constructor({ modules, version, broken }: ReadModules, libraries: readonly Package[]) {
    this.isPython2 = version === 2;
    this.catalogue = new Catalogue(libraries, this.isPython2);
    this.typeNames = new NamePool([
      ...this.catalogue.classifierNames,
      MADE.program,
      MADE.members,
      MADE.imports,
      MADE.nativeImports,
    ]);
    this.types = new ModelTypes(this.typeNames);
    this.binder = new Binder(this.typing, this.isPython2);
    const files = modules.map((it) => it.title);
    const instanceNames = new NamePool([MADE.runtime, MADE.importsAttribute, MADE.useImports]);
    this.modules = new Modules(
      modules.map((it) => this.moduleOf(it, spellingOf(it.title, files), instanceNames)),
      this.isPython2,
      broken,
    );
    const nodes = this.modules.all.flatMap((it) => it.nodes);
    this.mentions = new Set(
      nodes.flatMap((it) => (it.kind === 'name' ? it.id : it.kind === 'attribute' ? it.name : [])),
    );
    this.texts = new Set(
      nodes.flatMap((it) => (it.kind === 'constant' && typeof it.value === 'string' ? it.value : [])),
    );
    this.storedAttributes = new Set(storedAttributesIn(nodes).map((it) => it.name));
    this.broken = broken;
    this.usesArrays = nodes.some(
      (it) => it.kind === 'import' && it.imports.some(({ module }) => /^(numpy|pandas|scipy)\b/.test(module)),
    );
    this.extendsBuiltins =
      nodes.some((it) => it.kind === 'class' && it.bases.length > 0) || this.mentions.has('namedtuple');
    this.reflects = ['type', '__class__', 'classmethod'].some((it) => this.mentions.has(it));
    this.sortedLines = new Set(
      nodes.flatMap((it) =>
        it.kind === 'name' && /^(sorted|sum|len|set)$/.test(it.id) ? `${it.at.file}:${it.at.line}` : [],
      ),
    );
    this.declare();
  }

  /** Whether an object of the program may have this attribute. */
  defines(name: string): boolean {
    return this.storedAttributes.has(name) || [...this.binder.classes.values()].some((it) => it.members.has(name));
  }

  routineOf(definition: Definition): Routine {
    const routine = this.binder.routines.get(definition);
    if (!routine) throw new Error(`${definition.title} has not been bound`);
    return routine;
  }

  private moduleOf(syntax: ModuleSyntax, spelling: string, instanceNames: NamePool): ModuleSymbol {
    return {
      name: moduleNameOf(syntax.title),
      spelling,
      syntax,
      nodes: nodesIn(syntax.body),
      variables: new Map(),
      routines: [],
      title: claimTypeName(this.typeNames, `${spelling}_module`),
      instanceName: claimName(instanceNames, spelling, 'module'),
      names: new NamePool([PROGRAM, MADE.runtime, MADE.run, MADE.isMain, MADE.isLoaded]),
      titles: new Map(),
      isImported: false,
    };
  }

  private declare(): void {
    const { binder, modules } = this;
    for (const module of modules.all) binder.bind(module);
    for (const importer of modules.all)
      for (const imported of importer.nodes.flatMap((it) => (it.kind === 'import' ? it.imports : [])))
        for (const module of modules.loadedBy(imported, importer)) this.share(module, importer, imported.member);
    binder.separateLoopVariables();
    for (const it of binder.classes.values()) {
      const named = binder.variables.get(it.node.target);
      if (named && soleBindingOf(named) === it.node && it.node.decorators.length === 0 && named.scope.kind !== 'class')
        it.variable = Object.assign(named, { isShared: true });
      else it.variable.scope.routine.variables.push(it.variable);
    }
    declareClasses(this);
    for (const routine of modules.all.flatMap((it) => it.routines).filter((it) => it.isLifted && !it.methodOf)) {
      const spelling = [routine.home?.owner?.title, routine.definition.title].filter(Boolean).join('_');
      routine.title = routine.home ? claimName(routine.module.names, spelling, 'function') : MADE.run;
    }
    // A format and attrgetter name attributes in texts.
    const paths = [...this.texts].flatMap((it) =>
      this.mentions.has('attrgetter') ? [it] : (it.match(/\{\w*\.[^}]*\}/g) ?? []),
    );
    this.blindReads.include(...paths.flatMap((it) => it.split(/\W/)));
  }

  /** What an importer may use of a module is state of the module, and what it assigns has no single value. */
  private share(module: ModuleSymbol, importer: ModuleSymbol, member: string | undefined): void {
    module.isImported = true;
    const used = new Set([
      member,
      ...importer.nodes.map((it) =>
        it.kind === 'attribute' ? it.name : member === '*' && it.kind === 'name' ? it.id : undefined,
      ),
    ]);
    const isImportedName = ({ bindings }: { bindings: readonly { imported?: object }[] } = { bindings: [] }): boolean =>
      bindings.some((it) => it.imported);
    const stored = storedAttributesIn(importer.nodes).filter(
      ({ target }) => target.kind !== 'name' || isImportedName(this.binder.variables.get(target)),
    );
    for (const variable of module.variables.values()) {
      if (used.has(variable.name)) variable.isShared = variable.isRead = true;
      if (stored.some((it) => it.name === variable.name))
        variable.bindings.push({ routine: this.routineOf(importer.syntax) });
    }
  }
}
