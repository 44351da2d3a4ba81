import { textOf } from '../../../model/types.js';
import { isFormatted, isWhole } from '../buffers.js';
import type { EventField } from '../events.js';
import type { Machine } from '../machine.js';
import { bare, constantIn, type Piece } from '../term.js';
import type { View } from '../things.js';

interface RecordFields {
  readonly fields: readonly EventField[];
  readonly keeps?: string;
}

/** The fields of bytes that leave the program, by the names under which they got their values. */
export function fieldsOf(machine: Machine, view: View, showsInputs = false): RecordFields {
  const { terms, memory, buffers, state } = machine;
  const fields: EventField[] = [];
  let keeps: string | undefined;
  const add = (piece: Piece): void => {
    const value = terms.narrowed(piece.value, state.path);
    const inner = bare(value);
    const shown = value.kind === 'operation' && value.name === 'digits' ? (value.operands[0] ?? value) : value;
    const variable = (shown.kind === 'named' && !piece.variable?.owner ? shown.variable : undefined) ?? piece.variable;
    if (inner.kind === 'bytes' && isWhole(piece) && !(variable && isFormatted(inner.pieces))) inner.pieces.forEach(add);
    else if ((value.kind === 'area' || value.kind === 'input') && !(showsInputs && variable))
      keeps ??= value.reading.source;
    else if (value.kind === 'constant' && (!showsInputs || !constantIn(value)?.value.trim())) return;
    else if (variable && isWhole(piece)) fields.push({ variable, value: shown });
    else
      fields.push({
        variable: { name: variable?.name ?? view.name ?? 'text', type: textOf(piece.size) },
        value: buffers.textOfPiece({ ...piece, value }),
      });
  };
  const pieces = memory.pieces(state, view.cell);
  pieces.forEach(add);
  const text = fields.length === 0 && !keeps ? buffers.textOf(pieces) : undefined;
  if (text) fields.push({ variable: { name: view.name ?? 'text', type: textOf(view.size) }, value: text });
  return { fields, keeps };
}
