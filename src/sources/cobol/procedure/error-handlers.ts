import { call, evaluate, member, name, string } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import type { Context } from '../context.js';
import type { FileDefinition } from '../data/files.js';
import { unsupported } from '../../faults.js';
import { pathTo, type Unit } from '../nesting.js';
import * as ast from '../syntax/generated/ast.js';
import { sectionClosure } from './jumps.js';
import type { Part } from './outline.js';

const OPEN_MODES = { INPUT: 'input', OUTPUT: 'output', EXTEND: 'extend', 'I-O': 'update' } as const;

/** A USE AFTER ERROR section that applies in a program. */
interface Handler {
  readonly use: ast.Use;
  readonly owner: Unit;
  function(): Expression;
}

export function hasErrorHandlers(context: Context): boolean {
  return ownParts(context).length > 0 || inheritedHandlers(context).length > 0;
}

export function checkUseSections({ translation: { outline, reporter } }: Context): void {
  for (const { use } of outline.parts)
    if (use?.other) reporter.check(() => unsupported(reporter.at(use), 'a USE section for debugging'));
}

/** The program's own section for the file wins, then its own for the open mode, and then those of the programs around. */
export function errorHandlersOf(file: FileDefinition, object: Expression, context: Context): Body {
  const { unit } = context.translation;
  const own = ownParts(context).map(({ use, part }) => ({
    use,
    owner: unit,
    function: () => sectionClosure(part, context),
  }));
  const owner = context.declarations.fileSharing.get(file)?.global?.replace(/\.[^.]*$/, '') ?? unit.key;
  // A section names this file only if it lies in the file's owner or inside that.
  const names = ({ use, owner: home }: Handler): boolean =>
    use.files.some((it) => it.toUpperCase() === file.name.toUpperCase()) && pathTo(home).some((it) => it.key === owner);
  const byName = own.find(names);
  if (byName) return [evaluate(call(object, 'onError', byName.function()))];
  const levels = [
    own,
    ...pathTo(unit)
      .map((home) => inheritedHandlers(context).filter((it) => it.owner === home))
      .reverse(),
  ];
  return Object.entries(OPEN_MODES).flatMap(([mode, literal]) => {
    const [handler] = levels.flatMap((level) => level.find(names) ?? level.find((it) => it.use.mode === mode) ?? []);
    return handler ? [evaluate(call(object, 'onErrorIn', member(name('OpenMode'), literal), handler.function()))] : [];
  });
}

/** Shows the GLOBAL sections to the programs inside this one. */
export function publishErrorHandlers(context: Context): Body {
  const { unit } = context.translation;
  return ownParts(context)
    .filter(({ use }) => use.isGlobal && unit.inner.length > 0)
    .map(({ use, part }) =>
      evaluate(call(context.sharedData(), 'publishHandler', keyOf(use, unit), sectionClosure(part, context))),
    );
}

function ownParts({ translation }: Context): { use: ast.Use; part: Part }[] {
  if (usesOf(translation.unit).length === 0) return [];
  return translation.outline.parts.flatMap((part) =>
    part.use && handlesErrors(part.use) ? [{ use: part.use, part }] : [],
  );
}

function inheritedHandlers(context: Context): Handler[] {
  return pathTo(context.translation.unit)
    .slice(0, -1)
    .flatMap((owner) =>
      usesOf(owner)
        .filter((use) => use.isGlobal && handlesErrors(use))
        .map((use) => ({ use, owner, function: () => call(context.sharedData(), 'globalHandler', keyOf(use, owner)) })),
    );
}

function usesOf({ node }: Unit): ast.Use[] {
  return node.procedure?.declaratives.filter(ast.isUse) ?? [];
}

function handlesErrors({ other, reportGroup }: ast.Use): boolean {
  return !other && !reportGroup;
}

function keyOf({ mode, files }: ast.Use, owner: Unit): Expression {
  return string(`${owner.key}.${(mode ?? files.join(' ')).toUpperCase()}`);
}
