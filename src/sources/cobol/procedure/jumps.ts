import { jumpTo } from '../../../flow/graph.js';
import { closure, assign, call, evaluate, name, number, string } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import { allStatements } from '../../../model/traversal.js';
import { STRING } from '../../../model/types.js';
import type { Context } from '../context.js';
import { invalid, unsupported } from '../../faults.js';
import * as ast from '../syntax/generated/ast.js';
import { exitProgram } from './endings.js';
import { intOf } from './numbers.js';
import type { Part } from './outline.js';

const FIRST_INDEPENDENT_SEGMENT = 50;

/** Wraps the body only if something in it leaves the block. */
export function inBlock(label: string, body: Body): Body {
  const isLeft = allStatements(body).some((it) => it.kind === 'break' && it.label === label);
  return isLeft ? [{ kind: 'block', label, body }] : body;
}

export function partNamed(node: ast.ProcedureName, context: Context): Part {
  return context.findPart(node, node);
}

export function translateGoTo(node: ast.GoTo, context: Context): Body {
  const labels = node.places.map((it) => partNamed(it, context).label);
  if (node.selector) {
    const cases = [...new Set(labels)].map((label) => ({
      values: labels.flatMap((it, index) => (it === label ? [number(index + 1)] : [])),
      body: [jumpTo(label)],
    }));
    return [{ kind: 'switch', subject: intOf(node.selector, context), cases, otherwise: [] }];
  }
  if (labels.length > 1) invalid(context.at(node), 'a GO TO with several places needs DEPENDING ON');
  const { paragraph = '' } = context.surroundings;
  const altered = [...(context.translation.outline.alterations.get(paragraph) ?? [])].filter((it) => it !== labels[0]);
  if (altered.length === 0) return labels.map(jumpTo);
  const cases = altered.map((label) => ({ values: [string(label)], body: [jumpTo(label)] }));
  return [{ kind: 'switch', subject: destinationOf(paragraph, context), cases, otherwise: labels.map(jumpTo) }];
}

/** The attribute that holds where an altered paragraph goes to. It is empty until an ALTER sets it. */
function destinationOf(paragraph: string, { translation: { program } }: Context): Expression {
  return name(
    program.member(paragraph, 'destination', `${paragraph}Destination`, (chosen) => ({
      name: chosen,
      type: STRING,
      private: true,
    })),
  );
}

export function translateAlter(node: ast.Alter, context: Context): Body {
  return node.changes.map((it) => {
    const altered = partNamed(it.paragraph, context);
    if (!ast.isGoTo(altered.sentences[0]?.statements[0]))
      invalid(context.at(it), `${it.paragraph.name} does not start with a GO TO`);
    const priority = Number(context.translation.outline.part(altered.section)?.heading?.priority ?? 0);
    // GnuCOBOL ignores segments, where IBM undoes the ALTER each time that the segment is entered.
    if (priority >= FIRST_INDEPENDENT_SEGMENT && context.declarations.dialect === 'ibm')
      unsupported(context.at(it), 'ALTER in an independent segment');
    return assign(destinationOf(altered.label, context), string(partNamed(it.place, context).label));
  });
}

export function translateExit(node: ast.Exit, context: Context): Body {
  const { paragraphBlock, loop, turnBlock, section } = context.surroundings;
  const { outline } = context.translation;
  const misplaced = (): never => invalid(context.at(node), `${node.scope?.replaceAll('_', ' ')} cannot stand here`);
  switch (node.scope) {
    case 'EXIT_PARAGRAPH':
      return [{ kind: 'break', label: paragraphBlock }];
    case 'EXIT_SECTION':
      return [jumpTo(outline.endOf(section) ?? misplaced())];
    case 'EXIT_PERFORM':
      return [{ kind: 'break', label: loop ?? misplaced() }];
    case 'EXIT_PERFORM_CYCLE':
      return [{ kind: 'break', label: turnBlock ?? misplaced() }];
    case 'EXIT_PROGRAM':
      return exitProgram(node, context);
    case undefined:
      return [];
  }
}

/** Runs the whole section that the part lies in, as a USE statement asks. */
export function sectionClosure(part: Part, { translation: { outline } }: Context): Expression {
  return closure([evaluate(call(undefined, outline.routine(outline.part(part.section) ?? part)))]);
}
