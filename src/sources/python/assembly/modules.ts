import {
  assign,
  call,
  classifier,
  create,
  evaluate,
  member,
  name,
  operation,
  SELF,
  string,
  TRUE,
  variable,
} from '../../../model/build.js';
import type { Attribute, Classifier, Operation } from '../../../model/declarations.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import { BOOLEAN, INT, named, sequenceOf, STRING, VOID } from '../../../model/types.js';
import { claimName } from '../../naming.js';
import { NamePool } from '../../../model/names.js';
import { MADE, type Project } from '../project.js';
import { PROGRAM } from '../symbols/classes.js';
import type { ModuleSymbol, Routine } from '../symbols/symbols.js';
import { blankOf } from '../types/model-types.js';
import { knownIn } from '../types/py-types.js';
import { factoryOperationOf } from './classes.js';
import { linesOf } from './operations.js';

const HOLDER = { name: PROGRAM, type: named(MADE.program) };
const RUNTIME = { name: MADE.runtime, type: named('PyRuntime') };

const kept = ({ name: title }: { name: string }): Body[number] => assign(member(SELF, title), name(title));

export function moduleClassOf(
  it: ModuleSymbol,
  operationOf: (routine: Routine) => Operation,
  project: Project,
): Classifier {
  const [run, ...functions] = it.routines.filter((each) => each.isLifted && !each.methodOf).map(operationOf) as [
    Operation,
    ...Operation[],
  ];
  const factories = [...project.binder.classes.values()]
    .filter((each) => each.isModelled && each.module === it)
    .map((each) => factoryOperationOf(each, operationOf));
  const globals = [...it.titles].map(([{ slot, at }, title]): Attribute => ({
    name: title,
    type: blankOf(project.types.of(knownIn(slot))).type,
    origin: at,
  }));
  const once: Body = [
    { kind: 'if', condition: member(SELF, MADE.isLoaded), then: [{ kind: 'return' }], otherwise: [] },
    assign(member(SELF, MADE.isLoaded), TRUE),
  ];
  const flags = [
    { name: MADE.isMain, type: BOOLEAN },
    ...(it.isImported ? [{ name: MADE.isLoaded, type: BOOLEAN, private: true }] : []),
  ];
  return classifier('class', it.title, {
    origin: it.syntax.at,
    comments: linesOf(it.syntax.doc),
    attributes: [{ ...HOLDER, private: true }, { ...RUNTIME, private: true }, ...flags, ...globals],
    creation: { parameters: [HOLDER, RUNTIME], superArgs: [], body: [HOLDER, RUNTIME].map(kept) },
    operations: [it.isImported ? { ...run, body: [...once, ...(run.body ?? [])] } : run, ...functions, ...factories],
  });
}

/** `hasImports` tells whether the package has the interface. */
export function programClassOf(
  { modules }: Project,
  hasImports: boolean,
  entryNameOf: (module: ModuleSymbol) => string,
): Classifier {
  const imports = { name: MADE.importsAttribute, type: named(MADE.imports) };
  const rank = (it: ModuleSymbol): number => (it.isImported ? 2 : /(^|\.)(__)?main(__)?$/.test(it.name) ? 0 : 1);
  const names = new NamePool([RUNTIME.name, imports.name, MADE.useImports, ...modules.all.map((it) => it.instanceName)]);
  const started = modules.all
    .filter((it) => !it.syntax.title.endsWith('__init__.py'))
    .toSorted((left, right) => rank(left) - rank(right));
  return classifier('class', MADE.program, {
    comments: ['The modules of one run.'],
    attributes: [
      RUNTIME,
      ...modules.all.map((it) => ({ name: it.instanceName, type: named(it.title) })),
      ...(hasImports ? [{ ...imports, initial: create(MADE.nativeImports) }] : []),
    ],
    creation: {
      parameters: [RUNTIME],
      superArgs: [],
      body: [
        kept(RUNTIME),
        ...modules.all.map((it) => assign(member(SELF, it.instanceName), create(it.title, SELF, name(RUNTIME.name)))),
      ],
    },
    operations: [
      ...started.map((it) => entryOf(it, claimName(names, `start_${it.spelling}`, 'module'), entryNameOf(it))),
      ...(hasImports ? [operation(MADE.useImports, { parameters: [imports], body: [kept(imports)] })] : []),
    ],
  });
}

function entryOf(it: ModuleSymbol, title: string, entry: string): Operation {
  const [runtime, module] = [name(RUNTIME.name), name('module')];
  const body: Expression = { kind: 'lambda', parameters: [], result: VOID, body: [evaluate(call(module, MADE.run))] };
  return operation(title, {
    entry,
    static: true,
    parameters: [{ name: 'args', type: sequenceOf(STRING) }],
    result: INT,
    body: [
      variable(
        RUNTIME.name,
        call(create('PyRuntime', create('Host')), 'startedAs', string(it.syntax.title), name('args')),
      ),
      variable('module', member(create(MADE.program, runtime), it.instanceName)),
      assign(member(module, MADE.isMain), TRUE),
      { kind: 'return', value: call(runtime, 'execute', body) },
    ],
  });
}
