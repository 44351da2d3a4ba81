import { call, callStatic, name } from '../../../model/build.js';
import { qualified, type Classifier, type Package } from '../../../model/declarations.js';
import { errorAt, type Diagnostic } from '../../../model/diagnostic.js';
import type { Expression } from '../../../model/expressions.js';
import { NamePool } from '../../../model/names.js';
import type { Statement } from '../../../model/statements.js';
import { rewriteStatements } from '../../../model/traversal.js';
import type { CallSite } from '../context.js';
import { claimName } from '../naming.js';
import { standInStatement } from '../procedure/stand-ins.js';
import { RUN, type AbstractedProgram } from '../program.js';
import { parametersOf, registryOf, startable, type LinkedProgram } from './registry.js';
import { shareRecords, type SharedRecords } from './shared-records.js';

const [LIBRARY, COPYBOOKS, APPLICATION] = ['cobol', 'copybooks', 'application'];

export interface LinkedSystem {
  readonly packages: readonly Package[];
  readonly diagnostics: readonly Diagnostic[];
  readonly programCount: number;
  /** The programs that can be started and that no other calls. */
  readonly mainPrograms: readonly string[];
}

/** Gives each program a package, resolves the CALLs between them, and adds what they share. */
export function link(programs: readonly AbstractedProgram[], libraryNames: readonly string[]): LinkedSystem {
  return new Linker(programs, libraryNames).link();
}

class Linker {
  private readonly diagnostics: Diagnostic[] = [];
  private readonly programs = new Map<string, LinkedProgram>();
  private readonly shared: SharedRecords;

  constructor(all: readonly AbstractedProgram[], libraryNames: readonly string[]) {
    const pool = new NamePool([...libraryNames, COPYBOOKS, APPLICATION, 'runUnit']);
    const called = new Set(
      all.flatMap((it) => it.calls.map((site) => site.program).filter((callee) => callee !== it.name)),
    );
    for (const program of all) {
      const twin = this.programs.get(program.name);
      if (twin) {
        this.diagnostics.push(
          errorAt(program.origin, `there is already a program ${program.name}, in ${twin.origin.file}`),
        );
        continue;
      }
      const packageName = claimName(pool, program.name, 'program');
      for (const taken of [`${packageName}Instance`, `start${packageName}`]) pool.claim(taken);
      this.programs.set(program.name, { ...program, packageName, isCalled: called.has(program.name) });
    }
    this.shared = shareRecords([...this.programs.values()]);
  }

  link(): LinkedSystem {
    const programs = [...this.programs.values()];
    const { classifiers } = this.shared;
    const packages = [
      ...programs.map((it) => this.packageOf(it)),
      ...(classifiers.length > 0 ? [{ name: COPYBOOKS, imports: [LIBRARY], classifiers }] : []),
      ...(programs.length > 0 ? [{ name: APPLICATION, imports: [LIBRARY], classifiers: [registryOf(programs)] }] : []),
    ];
    const mainPrograms = startable(programs).flatMap((it) => (it.isCalled ? [] : [it.name]));
    return { packages, diagnostics: this.diagnostics, programCount: programs.length, mainPrograms };
  }

  private packageOf(program: LinkedProgram): Package {
    const own = program.recordFamilies.filter((it) => !this.shared.replaced.has(it));
    const imports = [
      LIBRARY,
      ...(own.length < program.recordFamilies.length ? [COPYBOOKS] : []),
      ...(program.calls.length > 0 ? [APPLICATION] : []),
    ];
    return {
      name: program.packageName,
      origin: program.origin,
      imports,
      classifiers: [this.withCalls(program), ...own.flat()],
    };
  }

  private withCalls(caller: LinkedProgram): Classifier {
    const resolutions = new Map(caller.calls.map((site) => [site.key, { site, callee: this.calleeAt(site, caller) }]));
    const resolve = (it: Statement): Statement => {
      const found = it.kind === 'assign' && it.value.kind === 'call' ? resolutions.get(it.value.name) : undefined;
      if (!found || it.kind !== 'assign' || it.value.kind !== 'call') return it;
      const { site, callee } = found;
      if ('severity' in callee) return { ...standInStatement(callee), origin: it.origin, comments: it.comments };
      return {
        ...it,
        value: call(
          call(name('programs'), callee.packageName),
          RUN,
          ...this.argumentsFor(site, it.value.args, caller, callee),
        ),
      };
    };
    const operations = caller.main.operations.map((it) =>
      it.body ? { ...it, body: rewriteStatements(it.body, (statement) => [resolve(statement)]) } : it,
    );
    return resolutions.size > 0 ? { ...caller.main, operations } : caller.main;
  }

  private calleeAt({ program, argumentTypes, position }: CallSite, caller: LinkedProgram): LinkedProgram | Diagnostic {
    const refuse = (construct: string): Diagnostic => {
      const warning = {
        severity: 'warning',
        code: 'unsupported',
        message: `${construct} is not supported`,
        position,
      } as const;
      this.diagnostics.push(warning);
      return warning;
    };
    const callee = this.programs.get(program);
    if (!callee) return refuse(`a CALL of ${program}, which is not among the translated programs,`);
    if (argumentTypes.length < parametersOf(callee).length)
      return refuse(`a CALL with fewer arguments than ${program} has parameters`);
    return callee.isRecursive && this.leadsTo(callee, caller) ? refuse('a recursive CALL') : callee;
  }

  private leadsTo(start: LinkedProgram, wanted: LinkedProgram): boolean {
    const reached = new Set([start.name]);
    for (const program of reached) this.programs.get(program)?.calls.forEach((it) => reached.add(it.program));
    return reached.has(wanted.name);
  }

  /** A record of another type than the parameter's is seen through the parameter's. */
  private argumentsFor(
    site: CallSite,
    args: readonly Expression[],
    caller: LinkedProgram,
    callee: LinkedProgram,
  ): Expression[] {
    const parameters = parametersOf(callee);
    return args.slice(0, parameters.length).map((argument, index) => {
      const type = parameters[index]?.type;
      const wanted = type?.kind === 'named' ? this.recordNamed(type.name, callee) : undefined;
      return wanted === undefined || wanted === this.recordNamed(site.argumentTypes[index], caller)
        ? argument
        : callStatic(wanted, 'over', argument);
    });
  }

  private recordNamed(record: string | undefined, program: LinkedProgram): string | undefined {
    const family = program.recordFamilies.find((it) => it.some((member) => member.name === record));
    return family && record && qualified(this.shared.replaced.has(family) ? COPYBOOKS : program.packageName, record);
  }
}
