import { jumpTo } from '../../../flow/graph.js';
import { allOf, anyOf, binary, ifThen, number, string } from '../../../model/build.js';
import { sumOf } from '../../../model/collections.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import { STRING } from '../../../model/types.js';
import type { Context } from '../context.js';
import { tablesAround, type Item } from '../data/item.js';
import { invalid, unsupported } from '../../faults.js';
import { wishesFor } from '../../naming.js';
import { nameOf } from '../procedure/call-arguments.js';
import { itemOf, wholePlace } from '../procedure/places.js';
import { HOLE } from '../syntax/embedding.js';
import * as ast from '../syntax/generated/ast.js';
import { commandOf, embeddedIn, firstWordOf, languageOf } from './blocks.js';
import { RequiredCall } from './required-call.js';

const NOT_FOUND = 100;
const DECLARATION = /^(DECLARE\s(?!GLOBAL\s+TEMPORARY)|(BEGIN|END)\s+DECLARE\s|WHENEVER\s)/i;
const WHENEVER = /^WHENEVER\s+(SQLERROR|SQLWARNING|NOT\s+FOUND)\s+(?:CONTINUE|GO\s*TO\s+:?\s*([\w-]+))$/i;
/** A host variable, and the indicator that may follow it. */
const HOSTED = new RegExp(`${HOLE}(\\s*(?:INDICATOR\\s*)?${HOLE})?`, 'gi');

export function isSqlDeclaration(node: ast.Embedded): boolean {
  return languageOf(node) === 'SQL' && DECLARATION.test(commandOf(node));
}

export function translateSql(node: ast.Embedded, context: Context): Body {
  const [command, position] = [commandOf(node), context.at(node)];
  if (/^WHENEVER/i.test(command) && !WHENEVER.test(command)) unsupported(position, 'this form of WHENEVER');
  if (isSqlDeclaration(node)) return [];
  // OPEN is where the query of a cursor runs.
  const parts = [node, ...cursorOpenedBy(node, context)].reverse();
  const call = new RequiredCall(position, context);
  const hosted: (() => void)[] = [];
  const text = parts.map((it) => withPlaceholders(it, call, hosted, context)).join('; ');
  call.add('statement', STRING, string(text));
  if (!call.addControlBlock('SQLCA', 'sqlca')) {
    for (const place of ['SQLCODE', 'SQLSTATE'].flatMap((it) => call.itemNamed(it) ?? []))
      call.addOutput(nameOf(place), place);
  }
  hosted.forEach((add) => add());
  const subject = `EXEC SQL ${firstWordOf(command)}`;
  const site = { service: 'Sql', identity: text, wish: wishFor(command), subject, comments: wrapped(text) } as const;
  return [...call.statements(site), ...whenevers(node, call, context)];
}

function cursorOpenedBy(node: ast.Embedded, context: Context): ast.Embedded[] {
  const cursor = /^OPEN\s+([\w-]+)/i.exec(commandOf(node))?.[1];
  if (cursor === undefined) return [];
  const declares = new RegExp(`^DECLARE\\s+${cursor}\\s.*\\bCURSOR\\b`, 'is');
  const found = embeddedIn(context.translation.unit.node).find((it) => declares.test(commandOf(it)));
  return [found ?? invalid(context.at(node), `the cursor ${cursor} is not declared`)];
}

/** A group stands for its items, except for one of a length and a text, which is a VARCHAR. */
function withPlaceholders(node: ast.Embedded, call: RequiredCall, hosted: (() => void)[], context: Context): string {
  const command = commandOf(node);
  const operands = [...node.operands];
  const take = (isOutput: boolean): number => {
    const operand = operands.shift();
    if (!ast.isIdentifier(operand)) invalid(context.at(operand ?? node), 'a host variable is a data item');
    const item = itemOf(operand, context);
    const leaves = (it: Item): Item[] => (it.children.length > 0 ? partsOf(it).flatMap(leaves) : [it]);
    for (const leaf of leaves(item)) {
      if (tablesAround(leaf).length > 0) unsupported(context.at(operand), 'a host variable that is a table');
      const place = wholePlace(leaf, [], context);
      hosted.push(() => (isOutput ? call.addOutput(nameOf(place), place) : call.addInput(nameOf(place), place)));
    }
    return columnCount(item);
  };
  return command.replace(HOSTED, (_, indicator: string | undefined, offset: number) => {
    const isOutput = receives(command.slice(0, offset), command.slice(offset));
    const columns = take(isOutput);
    if (indicator !== undefined) take(isOutput);
    return Array<string>(columns).fill('?').join(', ');
  });
}

function partsOf({ children }: Item): Item[] {
  return children.filter((it) => !it.redefines && it.name !== undefined);
}

function columnCount(item: Item): number {
  const [length, text, more] = partsOf(item);
  const isVarying = length?.shape.kind === 'number' && 'bytes' in length.shape.encoding && length.size === 2;
  const isVarchar = isVarying && text?.shape.kind === 'text' && !more && length.level === 49;
  return !length || isVarchar ? 1 : sumOf(partsOf(item), columnCount);
}

/** Whether the host variable between the two texts gets a value. */
function receives(before: string, after: string): boolean {
  const list = `[\\s,${HOLE}]|INDICATOR`;
  const isAssigned =
    /^(SET|GET\s+(\w+\s+)?DIAGNOSTICS)\b/i.test(before) && new RegExp(`^(${list}|\\))*=`, 'i').test(after);
  return isAssigned || /^CALL\s/i.test(before) || new RegExp(`\\bINTO(${list}|\\()*$`, 'i').test(before);
}

function wishFor(command: string): string {
  const verb = firstWordOf(command);
  const patterns = [
    /^(?:OPEN|CLOSE|UPDATE|CALL|PREPARE)\s+([\w.-]+)/i,
    /^FETCH\b.*?([\w-]+)(?:\s+FOR\s.*)?\s+(?:INTO|USING)\b/is,
    /^(?:INSERT|MERGE)\s+INTO\s+([\w.]+)/i,
    /\bFROM\s+([\w.]+)/i,
  ];
  const object = patterns.map((it) => it.exec(command)?.[1]).find((it) => it !== undefined) ?? '';
  return wishesFor(`${verb}-${object.replace(/.*\./, '')}`.toUpperCase(), 'statement')[0];
}

function wrapped(text: string): string[] {
  return text.match(/\S.{0,99}(?=\s|$)|\S+/g) ?? [];
}

/** A WHENEVER holds for the statements that follow it in the source. */
function whenevers(node: ast.Embedded, call: RequiredCall, context: Context): Body {
  const blocks = embeddedIn(context.translation.unit.node);
  const places = new Map<string, string | undefined>();
  for (const earlier of blocks.slice(0, blocks.indexOf(node))) {
    const [, condition, place] = WHENEVER.exec(commandOf(earlier)) ?? [];
    if (condition !== undefined) places.set(condition.toUpperCase().replace(/\s+/, ' '), place);
  }
  return [...places].flatMap(([condition, place]) => {
    if (place === undefined) return [];
    const { label } = context.findPart({ name: place }, node);
    const code = call.itemNamed('SQLCODE')?.read() ?? invalid(context.at(node), 'WHENEVER needs SQLCODE');
    return [ifThen(holds(condition, code, call), [jumpTo(label)])];
  });
}

function holds(condition: string, code: Expression, call: RequiredCall): Expression {
  if (condition === 'SQLERROR') return binary(code, '<', number(0));
  if (condition === 'NOT FOUND') return binary(code, '=', number(NOT_FOUND));
  const flag = call.itemNamed('SQLWARN0');
  const isWarning = allOf([binary(code, '>', number(0)), binary(code, '<>', number(NOT_FOUND))]);
  return anyOf([isWarning, ...(flag ? [binary(flag.read(), '=', string('W'))] : [])]);
}
