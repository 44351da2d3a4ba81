import { jumpTo } from '../../../flow/graph.js';
import { END } from '../../../flow/procedure.js';
import { closure, binary, call, create, evaluate, ifThen, number, string } from '../../../model/build.js';
import type { Body } from '../../../model/statements.js';
import { STRING, VOID } from '../../../model/types.js';
import type { Context } from '../context.js';
import { invalid } from '../../faults.js';
import { STORAGE } from '../procedure/call-arguments.js';
import { returnCodeOf } from '../procedure/endings.js';
import { move } from '../procedure/moves.js';
import { receiverOf } from '../procedure/places.js';
import type { Place } from '../procedure/values.js';
import * as ast from '../syntax/generated/ast.js';
import { embeddedIn, languageOf } from './blocks.js';
import { callCommand, readCommand, type Command } from './commands.js';
import { RequiredCall } from './required-call.js';

const RESPONSES = new Map([
  ['RESP', 'EIBRESP'],
  ['RESP2', 'EIBRESP2'],
]);
/** These end the program, unless they fail and the program has asked to hear of that. */
const ENDINGS = ['RETURN', 'XCTL', 'ABEND'];

export function translateCics(node: ast.Embedded, context: Context): Body {
  const [command, position] = [readCommand(node), context.at(node)];
  const required = new RequiredCall(position, context);
  required.addControlBlock('DFHEIBLK', 'eib');
  if (command.verb === 'HANDLE') return handle(node, command, required, context);
  const field = (name: string): Place => required.itemNamed(name) ?? invalid(position, `${name} is not defined`);
  const isAnswered = command.options.some((it) => it.name === 'RESP' || it.name === 'NOHANDLE');
  const options = command.options.filter((it) => !RESPONSES.has(it.name) && it.name !== 'NOHANDLE');
  if (isAnswered) options.push({ name: 'NOHANDLE', operands: [] });
  addImpliedMapArea(command, required, context);
  const calling = callCommand(node, { ...command, options }, required, 'Cics', context);
  const responses = command.options.flatMap(({ name, operands }) => {
    const source = RESPONSES.get(name);
    return source ? operands.map((it) => move(field(source), receiverOf(it, context), position, context)) : [];
  });
  const branches = isAnswered || command.verb === 'ABEND' ? [] : handlerBranches(node, context);
  const ending = !ENDINGS.includes(command.verb)
    ? []
    : isAnswered && command.verb !== 'ABEND'
      ? [ifThen(binary(field('EIBRESP').read(), '=', number(0)), [jumpTo(END)])]
      : [jumpTo(END)];
  return [...calling, ...responses, ...branches, ...ending];
}

/** Where a command names its map by a literal and gives no area, it means the record with an I or O after that name. */
function addImpliedMapArea({ title, options }: Command, required: RequiredCall, context: Context): void {
  const [option, suffix] = title === 'SEND MAP' ? ['from', 'O'] : ['into', 'I'];
  const [map] = options.find((it) => it.name === 'MAP')?.operands ?? [];
  const hasArea = options.some((it) => ['FROM', 'INTO', 'SET', 'MAPONLY'].includes(it.name));
  if (!map || hasArea || !/^(SEND|RECEIVE) MAP$/.test(title)) return;
  const record = ast.isTextLiteral(map) ? required.itemNamed(map.parts.join('').trim() + suffix) : undefined;
  required.add(
    option,
    STORAGE,
    (record ?? invalid(context.at(map), `this map needs ${option.toUpperCase()}`)).bytesToWrite(),
  );
}

/** The implementation learns the label for each condition or key, and gives it back when the program is to go there. */
function handle(node: ast.Embedded, command: Command, required: RequiredCall, context: Context): Body {
  const { title, options } = command;
  if (title !== 'HANDLE ABEND') {
    const labels = options.map(({ name, text }) =>
      text ? `${name}=${context.findPart({ name: text }, node).label}` : name,
    );
    required.add('labels', STRING, string(labels.join(' ')));
    return callCommand(node, { ...command, options: [] }, required, 'Cics', context);
  }
  const label = options.find((it) => it.name === 'LABEL')?.text;
  if (label === undefined) return callCommand(node, command, required, 'Cics', context);
  const { outline } = context.translation;
  const first = context.findPart({ name: label }, node);
  const body: Body = [
    evaluate(call(undefined, outline.routine(first, outline.parts.at(-1)))),
    { kind: 'throw', value: create('StopRun', returnCodeOf(context)) },
  ];
  const type = { kind: 'function', parameters: [], result: VOID } as const;
  required.add('handler', type, closure(body));
  return callCommand(node, { ...command, options: [] }, required, 'Cics', context);
}

function handlerBranches(node: ast.Embedded, context: Context): Body {
  const handlers = embeddedIn(context.translation.unit.node).filter((it) => languageOf(it) === 'CICS');
  const labels = handlers.flatMap((block) => {
    const { title, options } = readCommand(block);
    const applies = title === 'HANDLE CONDITION' || (title === 'HANDLE AID' && readCommand(node).verb === 'RECEIVE');
    return applies ? options.flatMap(({ text }) => (text ? [context.findPart({ name: text }, block).label] : [])) : [];
  });
  if (labels.length === 0) return [];
  const subject = context.link(
    {
      kind: 'required',
      service: 'Cics',
      position: context.at(node),
      identity: 'label',
      wish: 'handlerLabel',
      subject: 'EXEC CICS HANDLE',
      comments: ['The label that a HANDLE command gave for what the last command met. Empty to go on.'],
      parameters: [],
      result: STRING,
    },
    [],
  );
  const cases = [...new Set(labels)].map((label) => ({ values: [string(label)], body: [jumpTo(label)] }));
  return [{ kind: 'switch', subject, cases, otherwise: [] }];
}
