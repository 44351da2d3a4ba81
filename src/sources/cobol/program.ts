import { structure } from '../../flow/structure.js';
import { assign, call, classifier, evaluate, member, name, number, operation, SELF } from '../../model/build.js';
import { groupedBy } from '../../model/collections.js';
import type { Attribute, Classifier, Constructor } from '../../model/declarations.js';
import { hasErrors, type Diagnostic } from '../../model/diagnostic.js';
import { capitalised } from '../../model/names.js';
import type { Body } from '../../model/statements.js';
import { named } from '../../model/types.js';
import type { Figures } from '../abstraction.js';
import { Context, SERVICES, type Service, type Translation } from './context.js';
import { readDeclarations, type Declarations } from './data/declarations.js';
import { itemsIn, tablesAround } from './data/item.js';
import type { Dialect } from './dialect.js';
import { checkEmbeddedDeclarations } from './embedded/statements.js';
import { hasTrait, identityOf, type Identity } from './identity.js';
import { Links } from './links.js';
import { claimName, wishesFor } from '../naming.js';
import type { Unit } from './nesting.js';
import { callQuery } from './procedure/condition-names.js';
import { FileSetup } from './procedure/file-setup.js';
import { Outline } from './procedure/outline.js';
import { translateProcedure } from './procedure/paragraphs.js';
import { CLAIM_FILES } from './procedure/shared-files.js';
import { Activation } from './records/activation.js';
import { Owner } from './records/owner.js';
import { Placement, type Vocabulary } from './records/placement.js';
import { ProgramState } from './records/program-state.js';
import { recordClassifier } from './records/record-types.js';
import { Usage } from './records/usage.js';
import { Reporter } from './reporter.js';
import { setUpReports } from './reports/setup.js';
import { prepareRun, RUN, type Start } from './run-operation.js';
import type { SyntaxTree } from './syntax/syntax-tree.js';

export const IS_RUNNING = 'isRunning';
const SERVICE_TYPES: Readonly<Record<Service, string>> = {
  runUnit: 'RunUnit',
  console: 'Console',
  programs: 'Programs',
};

/** A record at level 01, followed by the records inside it. */
export type RecordFamily = readonly Classifier[];

/** One program as classifiers. Its CALLs are not resolved yet, so it depends on no other. */
export interface AbstractedProgram extends Identity {
  /** How a run can start with it, if it can. */
  readonly start?: Start;
  readonly main: Classifier;
  readonly recordFamilies: readonly RecordFamily[];
  readonly figures: Figures;
}

/** What all the programs of a system are translated with. */
export interface Environment extends Pick<Translation, 'functions'> {
  readonly vocabulary: Vocabulary;
  readonly dialect: Dialect;
}

interface ProgramResult {
  /** Missing when there are errors. */
  readonly program?: AbstractedProgram;
  readonly diagnostics: readonly Diagnostic[];
}

export function abstractProgram(unit: Unit, tree: SyntaxTree, environment: Environment): ProgramResult {
  const declaring = new Reporter(tree);
  const declarations = readDeclarations(unit, environment.dialect, declaring);
  const outline = new Outline(unit.node.procedure, declaring);
  if (hasErrors(declaring.diagnostics)) return { diagnostics: declaring.diagnostics };
  const usage = new Usage(declarations.records);
  for (const shared of [...declarations.registers, ...declarations.records].filter((it) => it.sharing)) {
    usage.mention(shared);
    usage.overwrite(shared);
  }
  for (;;) {
    const known = usage.factCount;
    const given = { unit, declarations, outline, usage, reporter: new Reporter(tree) };
    const context = new Context(startTranslation(given, environment));
    const finish = translate(context);
    if (usage.factCount > known) continue;
    const diagnostics = [...declaring.diagnostics, ...context.reporter.diagnostics];
    if (hasErrors(diagnostics)) return { diagnostics };
    const { warnings, ...parts } = finish();
    return { program: { ...identityOf(unit, context), ...parts }, diagnostics: [...diagnostics, ...warnings] };
  }
}

function startTranslation(
  given: Pick<Translation, 'unit' | 'declarations' | 'outline' | 'usage' | 'reporter'>,
  { vocabulary, functions }: Environment,
): Translation {
  const { declarations, usage, unit } = given;
  const { node } = unit;
  const className = `${capitalised(wishesFor(node.name, 'cobol')[0])}${node.isFunction ? 'Function' : 'Program'}`;
  const program = new Owner(className, [...SERVICES, RUN, IS_RUNNING, CLAIM_FILES], () => undefined);
  const records = [...declarations.registers.filter((it) => usage.isMentioned(it)), ...declarations.records];
  return {
    ...given,
    functions,
    program,
    hasParameters: (node.procedure?.parameters.length ?? 0) > 0,
    fileAttributes: new Map(declarations.files.map((file) => [file, claimName(program.pool, file.name, 'file')])),
    placement: new Placement(records, program, usage, vocabulary),
    services: new Set(),
    links: new Links(),
    localCount: 0,
  };
}

type Parts = Omit<AbstractedProgram, keyof Identity> & { warnings: readonly Diagnostic[] };

/** Does all that can add a fact to the usage. What it gives does the rest, which only the last translation needs. */
function translate(context: Context): () => Parts {
  const { translation, declarations, placement } = context;
  const { node } = translation.unit;
  const [state, files] = [new ProgramState(context), new FileSetup(context)];
  declareConditions(declarations, context);
  checkEmbeddedDeclarations(node, context);
  const claiming = files.sharedHooks();
  const setup = [
    ...files.creations(),
    ...state.overlays((record) => files.areaOf(record)),
    ...files.hooks(),
    ...(claiming.length > 0 ? [evaluate(call(undefined, CLAIM_FILES))] : []),
    ...setUpReports(context),
  ];
  const procedure = translateProcedure(context);
  const { runOperation, start } = prepareRun(new Activation(state, context), hasTrait(node, 'RECURSIVE'), context);
  const [attributes, invariants] = [
    [...files.attributes(), ...state.attributes()],
    state.invariants(declarations.records),
  ];
  const records = placement.recordTypes.map((type) => ({ root: type.root, record: recordClassifier(type, context) }));
  return () => {
    const flow = structure(procedure, translation.program.pool);
    const { attributes: services, creation } = construction(
      translation.services,
      declarations.files.length > 0,
      flow.finish(setup),
    );
    const main = classifier('class', translation.program.name, {
      ...context.reporter.element(node),
      attributes: [...translation.program.attributes, ...services, ...attributes],
      invariants,
      creation,
      operations: [
        runOperation(flow.main),
        ...flow.operations,
        ...translation.program.operations,
        ...(claiming.length > 0 ? [operation(CLAIM_FILES, { private: true, body: flow.finish(claiming) })] : []),
      ],
    });
    const recordFamilies = [...groupedBy(records, (it) => it.root).values()].map((family) =>
      family.map((it) => it.record),
    );
    const figures = { paragraphs: flow.paragraphs, items: placement.itemCounts() };
    return { main, recordFamilies, start, figures, warnings: flow.diagnostics };
  };
}

/** A condition name says what a value means, so it is in the model even when no statement tests it. */
function declareConditions({ records }: Declarations, context: Context): void {
  for (const item of records
    .flatMap(itemsIn)
    .filter((it) => it.children.length === 0 && it.unsupported === undefined)) {
    const subscripts = tablesAround(item).map(() => number(1));
    for (const condition of item.conditions) context.reporter.check(() => callQuery(condition, subscripts, context));
  }
}

function construction(
  used: ReadonlySet<Service>,
  hasFiles: boolean,
  setup: Body,
): { attributes: Attribute[]; creation?: Constructor } {
  const services = SERVICES.filter((it) => used.has(it));
  const given = SERVICES.filter(
    (it) => it !== 'console' && (used.has(it) || (it === 'runUnit' && (hasFiles || used.has('console')))),
  );
  const kept = services.map((it) =>
    assign(it === 'console' ? name(it) : member(SELF, it), it === 'console' ? member(name('runUnit'), it) : name(it)),
  );
  const body = [...kept, ...setup];
  return {
    attributes: services.map((it) => ({ name: it, private: true, type: named(SERVICE_TYPES[it]) })),
    creation:
      body.length > 0
        ? { parameters: given.map((it) => ({ name: it, type: named(SERVICE_TYPES[it]) })), superArgs: [], body }
        : undefined,
  };
}
