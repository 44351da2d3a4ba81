import {
  supplier,
  closure,
  assign,
  call,
  create,
  evaluate,
  member,
  name,
  number,
  string,
  variable,
} from '../../../model/build.js';
import { sumOf } from '../../../model/collections.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body, Statement } from '../../../model/statements.js';
import { DECIMAL, INT } from '../../../model/types.js';
import type { Context } from '../context.js';
import type { Item } from '../data/item.js';
import { wishesFor } from '../../naming.js';
import { freeParameter } from '../lambdas.js';
import { STORAGE } from '../procedure/call-arguments.js';
import { sectionClosure } from '../procedure/jumps.js';
import type { Part } from '../procedure/outline.js';
import { placeOf, wholePlace } from '../procedure/places.js';
import type * as ast from '../syntax/generated/ast.js';
import { action, detailObject, reportObject } from './members.js';
import { earlyFetchesOf, printingOf } from './printing.js';
import type { Group, Report } from './report.js';
import { groupNamed, requireUsable } from './lookup.js';
import { accumulation, clearing, rollingForward, sumsOf } from './sums.js';

const SINGLE_GROUPS = {
  REPORT_HEADING: 'reportHeading',
  PAGE_HEADING: 'pageHeading',
  CONTROL_FOOTING: 'finalFooting',
  PAGE_FOOTING: 'pageFooting',
  REPORT_FOOTING: 'reportFooting',
} as const;

/** For the end of the program's constructor. */
export function setUpReports(context: Context): Body {
  const { reporter, declarations } = context;
  const useSections = new Map<Group, Part>();
  for (const part of context.translation.outline.parts) {
    const subject = part.use?.reportGroup;
    if (subject) reporter.check(() => useSections.set(groupNamed(subject, context).group, part));
  }
  return declarations.reports.all.flatMap((report) =>
    reporter.attempt(
      () => new ReportSetup(report, useSections, context).statements(),
      () => [],
    ),
  );
}

class ReportSetup {
  private readonly controls = new Map<Item, Expression>();

  constructor(
    private readonly report: Report,
    private readonly useSections: ReadonlyMap<Group, Part>,
    private readonly context: Context,
  ) {}

  statements(): Body {
    const { report, context } = this;
    const fileObject = requireUsable(report, report.origin, context);
    const created = create('Report', name('runUnit'), string(report.name), fileObject);
    return [
      { ...assign(this.object, created), origin: report.origin, comments: report.comments },
      ...Object.entries(report.page ?? {}).map(([part, line]) =>
        assign(member(this.object, part), number(Number(line))),
      ),
      ...(report.code === '' ? [] : [assign(member(this.object, 'code'), string(report.code))]),
      this.counters(),
      ...report.controls.flatMap((it) => this.control(it)),
      ...report.groups.flatMap((it) => this.group(it)),
      ...this.sums(),
      ...this.earlyFetches(),
    ];
  }

  private get object(): Expression {
    return reportObject(this.report, this.context);
  }

  private tell(operation: string, ...args: Expression[]): Statement {
    return evaluate(call(this.object, operation, ...args));
  }

  private counters(): Statement {
    const { report, context } = this;
    const counters = Object.entries({ line: report.lineCounter, page: report.pageCounter }).map(([wish, item]) => {
      context.usage.countWith(item);
      const parameter = freeParameter(wish, INT, context.owner.pool);
      return { parameter, store: wholePlace(item, [], context).write(name(parameter.name)) };
    });
    const [stores, parameters] = [counters.map((it) => it.store), counters.map((it) => it.parameter)];
    return this.tell('onCount', closure(stores, parameters));
  }

  private control(node: ast.Identifier): Body {
    const place = placeOf(node, this.context);
    const local = this.context.owner.pool.claim(wishesFor(`${node.name}-CONTROL`, 'control')[0]);
    const created = create('ReportControl', supplier(place.bytes(), STORAGE));
    const isNumber = place.shape.kind === 'number';
    this.controls.set(place.item, name(local));
    return [
      variable(local, isNumber ? call(created, 'comparedAs', supplier(place.read(), DECIMAL)) : created),
      this.tell('addControl', name(local)),
    ];
  }

  private group(group: Group): Body {
    const { type } = group;
    const control = group.control && this.controls.get(group.control);
    if (type === 'DETAIL_GROUP') return [assign(detailObject(group, this.context), this.describe(group))];
    // GnuCOBOL never prints CONTROL HEADING FINAL.
    if (type === 'CONTROL_HEADING') return control ? [this.tell('addHeading', control, this.describe(group))] : [];
    return [
      assign(control ? member(control, 'footing') : member(this.object, SINGLE_GROUPS[type]), this.describe(group)),
    ];
  }

  private describe(group: Group): Expression {
    const { report, context } = this;
    const { type, lines, nextGroup } = group;
    let described = create('ReportGroup', action(group, 'print', printingOf(group, report, context), context));
    const add = (operation: string, ...args: Expression[]): void => {
      described = call(described, operation, ...args);
    };
    if (group.hasLineEntries) add('ofLineEntries');
    if (type === 'DETAIL_GROUP' && lines.length > 1) {
      const gaps = sumOf(lines, ({ place }) => (place.isRelative && place.number > 1 ? place.number : 0));
      add('needingRoom', number(gaps));
    }
    if (nextGroup === 'page') add('nextGroupOnNextPage');
    else if (nextGroup) add(nextGroup.isRelative ? 'nextGroupPlus' : 'nextGroupAt', number(nextGroup.number));
    const handler = this.useSectionOf(group);
    if (handler) add('beforeReporting', handler);
    if (type === 'CONTROL_FOOTING' && group.sums.length > 0)
      add('resetBy', action(group, 'reset', rollingForward(group, report, context), context));
    return described;
  }

  /** GnuCOBOL runs those of control groups and of the report footing, and no others. */
  private useSectionOf(group: Group): Expression | undefined {
    if (!['CONTROL_HEADING', 'CONTROL_FOOTING', 'REPORT_FOOTING'].includes(group.type)) return undefined;
    const part = this.useSections.get(group);
    return part && sectionClosure(part, this.context);
  }

  private sums(): Body {
    const { report, context } = this;
    const cleared = sumsOf(report).map((it) => clearing(it, context));
    if (cleared.length === 0) return [];
    const noun = `${report.name}-SUMS`;
    const adding = action(report, 'add', accumulation(report, context), context, `TO-${noun}`);
    return [this.tell('keepSums', action(report, 'clear', cleared, context, noun), adding)];
  }

  private earlyFetches(): Body {
    const { report, context } = this;
    const isFooting = ({ type }: Group): boolean => type === 'CONTROL_FOOTING' || type === 'REPORT_FOOTING';
    const fetching = (operation: string, noun: string, groups: readonly Group[]): Body => {
      const body = earlyFetchesOf(groups, report, context);
      return body.length > 0
        ? [this.tell(operation, action(report, 'fetch', body, context, `${report.name}-${noun}`))]
        : [];
    };
    return [
      ...fetching(
        'fetchEarly',
        'SOURCES',
        report.groups.filter((it) => !isFooting(it)),
      ),
      ...fetching('fetchEarlyForFootings', 'FOOTING-SOURCES', report.groups.filter(isFooting)),
    ];
  }
}
