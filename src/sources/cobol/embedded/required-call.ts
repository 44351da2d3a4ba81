import { evaluate, name } from '../../../model/build.js';
import type { Position } from '../../../model/diagnostic.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body, Statement } from '../../../model/statements.js';
import { REAL, STRING, VOID, type Type } from '../../../model/types.js';
import type { Context } from '../context.js';
import type { RequiredSite } from '../links.js';
import { byReference, type Argument } from '../procedure/call-arguments.js';
import { move } from '../procedure/moves.js';
import { asNumeric } from '../procedure/numbers.js';
import { wholePlace } from '../procedure/places.js';
import { textOfOperand } from '../procedure/texts.js';
import { resultTypeOf } from '../procedure/user-functions.js';
import { computedText, type Operand, type Place } from '../procedure/values.js';

/** Puts together the call that an EXEC block becomes. */
export class RequiredCall {
  private readonly args: Argument[] = [];
  private readonly before: Statement[] = [];
  private readonly after: Statement[] = [];

  constructor(
    private readonly position: Position,
    private readonly context: Context,
  ) {}

  get parameterNames(): string[] {
    return this.args.map((it) => it.parameter.name);
  }

  add(wish: string, type: Type, value: Expression): void {
    this.args.push({ value, parameter: { name: wish, type } });
  }

  /** As a number or a text, whichever it is. */
  addInput(wish: string, operand: Operand): void {
    const numeric = asNumeric(operand);
    if (operand.kind === 'datum' && operand.shape.kind === 'float') this.add(wish, REAL, operand.read());
    else if (numeric) this.add(wish, { kind: numeric.kind }, numeric.value);
    else this.add(wish, STRING, textOfOperand(operand, this.context).value);
  }

  /** The operation gets the value by reference. What it leaves there is moved back. */
  addOutput(wish: string, place: Place): void {
    const { context, position } = this;
    const [local, type] = [context.local(wish), resultTypeOf({ shape: place.shape, size: 0 })];
    this.before.push({ kind: 'variable', name: local, type, value: place.read() });
    this.args.push({ value: name(local), parameter: { name: wish, type, byReference: true } });
    const isEdited = place.shape.kind === 'editedNumber' || place.shape.kind === 'editedText';
    const isMoved = type.kind === 'string' && !isEdited;
    this.after.push(isMoved ? move(computedText(name(local)), place, position, context) : place.write(name(local)));
  }

  /** Adds the program's record of this name, if it has one, and tells whether it has. */
  addControlBlock(record: string, wish: string): boolean {
    const place = this.itemNamed(record);
    if (!place) return false;
    const { value, parameter } = byReference(place, this.context);
    this.args.push({ value, parameter: { ...parameter, name: wish } });
    return true;
  }

  itemNamed(item: string): Place | undefined {
    const found = this.context.declarations.names.find({ name: item, qualifiers: [] }, this.position);
    return found?.kind === 'item' ? wholePlace(found, [], this.context) : undefined;
  }

  statements(site: Omit<RequiredSite, 'kind' | 'parameters' | 'result'>): Body {
    const { position, args } = this;
    const calling = this.context.link(
      { ...site, kind: 'required', position, parameters: args.map((it) => it.parameter), result: VOID },
      args.map((it) => it.value),
    );
    return [...this.before, evaluate(calling), ...this.after];
  }
}
