import type { AstNode } from 'langium';
import type { Expression } from '../../../model/expressions.js';
import type { Context } from '../context.js';
import { findNamed } from '../data/declarations.js';
import type { FileDefinition } from '../data/files.js';
import { constructIn, invalid, unsupported } from '../../faults.js';
import type { Item } from '../data/item.js';

export interface Usable {
  readonly file: FileDefinition;
  readonly object: Expression;
}

export function usable(file: FileDefinition, user: AstNode, context: Context): Usable {
  if (file.unsupported !== undefined)
    unsupported(context.at(user), `${file.name}, which has ${constructIn(file.unsupported)},`);
  return { file, object: context.fileObject(file) };
}

export function fileNamed(written: string, user: AstNode, context: Context): Usable {
  const { files, names } = context.declarations;
  return usable(
    findNamed(files, written) ?? names.refuse({ name: written, qualifiers: [] }, context.at(user)),
    user,
    context,
  );
}

export function fileOfRecord(record: Item, user: AstNode, context: Context): Usable {
  const file = context.declarations.files.find((it) => it.records.includes(record));
  return usable(file ?? invalid(context.at(user), 'there is no such file'), user, context);
}
