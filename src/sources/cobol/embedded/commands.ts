import { string } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { wordSet } from '../../../model/names.js';
import { STRING } from '../../../model/types.js';
import type { Body } from '../../../model/statements.js';
import type { Context } from '../context.js';
import type { RequiredInterface } from '../links.js';
import { wishesFor } from '../../naming.js';
import { isItem, STORAGE } from '../procedure/call-arguments.js';
import { operandOf, textValueOf } from '../procedure/operands.js';
import { placeOf } from '../procedure/places.js';
import { storageHolding } from '../procedure/values.js';
import { HOLE } from '../syntax/embedding.js';
import type * as ast from '../syntax/generated/ast.js';
import { commandOf, languageOf } from './blocks.js';
import type { RequiredCall } from './required-call.js';

/** Options whose operand is bytes that only the program and the data know the layout of. */
const AREAS = wordSet('INTO FROM COMMAREA RIDFLD INPUTMSG KEYFEEDBACK AREA1 AREA2 AREA3 AREA4 AREA5 AREA6 AREA7');
/** Options that only give a value, except in a command that asks for it. Any other item can be changed. */
const INPUTS = wordSet(`
  ABCODE ABSTIME CHANNEL CONTAINER CURSOR DATESEP FILE ID INTERVAL KEYLENGTH MAP MAPSET PCB PROGRAM PSB QNAME QUEUE REQID
  RESOURCE SEGLENGTH SEGMENT SYSID TERMID TIMESEP TRANSID`);
const ASKING_VERBS = wordSet('ASKTIME ASSIGN CONVERTTIME INQUIRE RETRIEVE');
const SENDING_VERBS = wordSet('LINK RETURN REWRITE SEND START WRITE WRITEQ XCTL');
/** Second words that make another command. */
const KINDS = wordSet('MAP TEXT CONTROL PAGE TD TS CONTAINER CONDITION AID ABEND HANDLE ROLLBACK PROGRAM FILE COUNTER');

interface Option {
  readonly name: string;
  /** What stands in its brackets, with holes for the operands. */
  readonly text?: string;
  readonly operands: readonly ast.Operand[];
}

/** A command of CICS or DL/I: a verb and options. */
export interface Command {
  readonly verb: string;
  /** The verb, with the word that says what it acts on. */
  readonly title: string;
  readonly options: readonly Option[];
}

export function readCommand(node: ast.Embedded): Command {
  const operands = [...node.operands];
  const [first, ...options] = [...commandOf(node).matchAll(/([\w-]+)\s*(?:\(([^()]*)\))?/g)].map(
    ([, name = '', text]): Option => ({
      name: name.toUpperCase().replace(/^DATASET$/, 'FILE'),
      text: text?.trim(),
      operands: operands.splice(0, (text ?? '').split(HOLE).length - 1),
    }),
  );
  const [verb, kind] = [first?.name ?? '', options[0]];
  const isNamedByKind =
    kind &&
    KINDS.has(kind.name) &&
    (kind.text === undefined || !/^(PROGRAM|FILE)$/.test(kind.name) || verb === 'INQUIRE');
  return {
    verb,
    title: isNamedByKind ? `${verb} ${kind.name}` : verb,
    options: options.filter((it) => it.name !== 'USING' && !(isNamedByKind && it === kind && it.text === undefined)),
  };
}

/** Each option with a value is a parameter, and the others are the words of one more. */
export function callCommand(
  node: ast.Embedded,
  { verb, title, options }: Command,
  call: RequiredCall,
  service: RequiredInterface,
  context: Context,
): Body {
  // CICS takes its options in any order, so one order lets more commands share an operation.
  const rank = ({ name }: Option): string =>
    `${INPUTS.has(name) && !/LENGTH/.test(name) ? 1 : AREAS.has(name) ? 2 : 3}${name}`;
  const ordered = service === 'Cics' ? options.toSorted((left, right) => (rank(left) < rank(right) ? -1 : 1)) : options;
  for (const option of ordered) addOption(option, verb, call, context);
  call.add('options', STRING, string(options.flatMap((it) => (it.text === undefined ? [it.name] : [])).join(' ')));
  const subject = `EXEC ${languageOf(node)} ${title}`;
  const asked = verb === 'ASSIGN' ? ordered.flatMap((it) => (it.text === undefined ? [] : [it.name])) : [];
  const [wish] = wishesFor([title, ...asked].join('-'), 'command');
  const identity = [title, ...call.parameterNames].join(' ');
  return call.statements({ service, identity, wish, subject, comments: [subject] });
}

function addOption({ name, text, operands }: Option, verb: string, call: RequiredCall, context: Context): void {
  const [wish] = wishesFor(name, 'option');
  if (text === undefined) return;
  if (text !== HOLE) call.add(wish, STRING, string(text.replaceAll(HOLE, '?')));
  for (const node of operands) {
    const isInput =
      text !== HOLE ||
      (INPUTS.has(name) && !ASKING_VERBS.has(verb)) ||
      (verb === 'INQUIRE' && KINDS.has(name)) ||
      (/^F?LENGTH$/.test(name) && SENDING_VERBS.has(verb));
    if (AREAS.has(name)) call.add(wish, STORAGE, areaOf(node, context));
    else if (isItem(node, context) && !isInput) call.addOutput(wish, placeOf(node, context));
    else call.addInput(text === HOLE ? wish : `${wish}Value`, operandOf(node, context));
  }
}

function areaOf(node: ast.Operand, context: Context): Expression {
  return isItem(node, context) ? placeOf(node, context).bytesToWrite() : storageHolding(textValueOf(node, context));
}
