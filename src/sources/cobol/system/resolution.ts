import { call, callStatic, name, string } from '../../../model/build.js';
import type { Classifier } from '../../../model/declarations.js';
import type { Diagnostic, Position } from '../../../model/diagnostic.js';
import type { Expression } from '../../../model/expressions.js';
import { rewriteExpressionsIn } from '../../../model/traversal.js';
import { INT, type Type } from '../../../model/types.js';
import { unsupportedWarning } from '../../faults.js';
import type { RequiredSite, Site, SiteParameter } from '../links.js';
import { wishesFor } from '../../naming.js';
import { asStorage, OMITTED } from '../procedure/call-arguments.js';
import { standInValue } from '../procedure/stand-ins.js';
import { RUN } from '../run-operation.js';
import { parameterRecordsOf, seenAs, type LinkedProgram } from './linked-program.js';
import { nameResolverOf } from './registry.js';
import type { RequiredInterfaces } from './required-interfaces.js';
import type { Scopes } from './scopes.js';
import type { siteRoutineFinder } from './site-routines.js';

/** The routines that come with one compiler or another. */
const VENDOR_ROUTINE = /^(CBL_|C\$|[WM]\$|SYSTEM$|EXTFH$|[^ -~])/;

type Resolved = (args: readonly Expression[]) => Expression;

/** Decides what each site of a program stands for. */
export class Resolution {
  readonly diagnostics: Diagnostic[] = [];
  private readonly announced = new Set<string>();

  constructor(
    private readonly programs: ReadonlyMap<string, LinkedProgram>,
    private readonly scopes: Scopes<LinkedProgram>,
    private readonly required: RequiredInterfaces,
    private readonly siteRoutineFor: ReturnType<typeof siteRoutineFinder>,
  ) {}

  /** What it gives must wait until every program is prepared, as the required operations get their names then. */
  prepare(caller: LinkedProgram): () => Classifier {
    const { main, links } = caller;
    const resolved = new Map([...links.sites].map(([key, site]) => [key, this.resolve(site, caller)]));
    const resolve = (it: Expression): Expression => (it.kind === 'call' && resolved.get(it.name)?.(it.args)) || it;
    return () => ({
      ...main,
      operations: main.operations.map((it) =>
        it.body && resolved.size > 0 ? { ...it, body: rewriteExpressionsIn(it.body, resolve) } : it,
      ),
    });
  }

  private resolve(site: Site, caller: LinkedProgram): Resolved {
    const { position } = site;
    if (site.kind === 'required') return this.require(site, position, caller);
    if (site.kind === 'name') return ([given = string('')]) => this.keyFor(site.program, given, caller);
    const callee = site.kind === 'call' ? this.scopes.find(site.program, caller) : this.programs.get(site.key);
    if (callee) return (args) => running(callee, site.parameters, args, caller);
    if (site.kind === 'function')
      return this.refuse(`a call of ${site.key}, which could not be translated,`, position, site.result);
    const { program, parameters } = site;
    const routine = this.siteRoutineFor(program);
    if (routine) {
      const { owner, operation } = routine;
      return (args) =>
        callStatic(
          owner,
          operation.name,
          ...operation.parameters.map((_, index) => storageAt(index, parameters, args)),
        );
    }
    if (VENDOR_ROUTINE.test(program)) return this.refuse(`the vendor routine ${program}`, position, INT);
    if ([...this.programs.values()].some((it) => it.entries.includes(program)))
      return this.refuse(`a CALL of the ENTRY ${program}`, position, INT);
    const [subject, [wish]] = [`a CALL of ${program}`, wishesFor(program, 'program')];
    const missing = { service: 'MissingPrograms', identity: program, comments: [program], result: INT } as const;
    return this.require({ ...missing, kind: 'required', wish, subject, parameters }, position, caller);
  }

  private keyFor(literal: string | undefined, given: Expression, caller: LinkedProgram): Expression {
    if (literal !== undefined) return string(this.scopes.find(literal, caller)?.key ?? literal);
    const trimmed = callStatic('Arguments', 'programName', given);
    const seesNested = this.scopes.nestedSeenFrom(caller).length > 0;
    return seesNested ? call(name('programs'), nameResolverOf(caller), trimmed) : trimmed;
  }

  private require(site: RequiredSite, position: Position, caller: LinkedProgram): Resolved {
    const parameters = site.parameters.map((it) => ({ ...it, record: it.record && caller.recordNames.get(it.record) }));
    const qualified = { ...site, parameters };
    this.required.add(qualified);
    const isProgram = site.service === 'MissingPrograms';
    const topic = isProgram ? site.identity : `${site.service} ${caller.key}`;
    const message = isProgram
      ? `${site.identity} is not among the programs, so it becomes an operation of the interface ${site.service}`
      : `each EXEC ${site.service.toUpperCase()} of this program becomes an operation of the interface ${site.service}`;
    if (!this.announced.has(topic)) this.diagnostics.push({ severity: 'warning', code: 'required', message, position });
    this.announced.add(topic);
    return (args) => this.required.callAt(qualified, position, args);
  }

  private refuse(construct: string, position: Position, result: Type): Resolved {
    const warning = unsupportedWarning(position, construct);
    this.diagnostics.push(warning);
    return () => standInValue(warning, result);
  }
}

function running(
  callee: LinkedProgram,
  given: readonly SiteParameter[],
  args: readonly Expression[],
  caller: LinkedProgram,
): Expression {
  const passed = parameterRecordsOf(callee).map((wanted, index) => {
    const record = given[index]?.record;
    return seenAs(wanted, storageAt(index, given, args), record && caller.recordNames.get(record));
  });
  return call(call(name('programs'), callee.packageName), RUN, ...passed);
}

function storageAt(index: number, given: readonly SiteParameter[], args: readonly Expression[]): Expression {
  const [parameter, value] = [given[index], args[index]];
  return parameter && value ? asStorage({ value, parameter }) : OMITTED;
}
