import { isCommentedCode } from '../../analysis/commented-code.js';
import { statementsWithin } from '../../analysis/own-code.js';
import { memberPath, type System } from '../../analysis/system.js';
import type { Element } from '../../model/element.js';
import { allFields } from '../../model/layout.js';
import { folded } from '../../model/names.js';
import { Edits } from '../editing.js';
import { findByPath } from '../finding.js';
import { refuse, type Refactoring } from '../refactoring.js';

export const removeComment: Refactoring = {
  name: 'remove-comment',
  usage: 'ELEMENT LINE...',
  summary: 'Removes the lines of comment that start so from a classifier, a member or its statements.',
  mends: ['COC', 'TODO', 'URC'],

  apply(system, [path = '', ...starts]) {
    const { holders } = findByPath(commentHoldersOf(system), path, 'element');
    const begins = (line: string, start: string): boolean =>
      start.trim() !== '' && line.trim().startsWith(start.trim());
    const missing = starts.find((start) => !holders.some((it) => it.comments?.some((line) => begins(line, start))));
    if (missing !== undefined) refuse(`${path} has no comment that starts with ${missing}`);
    const edits = new Edits(system);
    for (const holder of holders.filter((it) => it.comments)) {
      const left = holder.comments?.filter((line) => !starts.some((start) => begins(line, start)));
      const isBare = !left?.some((line) => line.trim());
      if (left?.length !== holder.comments?.length)
        edits.element(holder, (it) =>
          isBare && 'kind' in it && it.kind === 'skip' ? [] : [{ ...it, comments: isBare ? undefined : left }],
        );
    }
    return edits.result();
  },

  propose({ code, element, subject }, system) {
    if (subject === undefined) return [];
    const holders = commentHoldersOf(system).find((it) => it.path === element)?.holders ?? [];
    const block = holders.find((it) => it.comments?.some((line) => line.trim() === subject))?.comments ?? [];
    if (block.length === 0) return [];
    const lines = code === 'COC' ? block.filter(isCommentedCode).map((it) => it.trim()) : [subject];
    // Only a person knows whether a note is settled, or what prose beside the code would mean without it.
    const isAutomatic =
      code === 'COC' &&
      block.every((it) => !it.trim() || isCommentedCode(it)) &&
      !lines.some((it) => mayBeFormula(system, it));
    return [{ step: { name: this.name, args: [element, ...new Set(lines)] }, isAutomatic }];
  },
};

/** `area = pi * r ^ 2` can explain the code. What uses its own result, or calls an operation of the system, was code. */
function mayBeFormula(system: System, line: string): boolean {
  const [, target, value] = /^([\w.]+)(?:\(.*\))? *= *(.*)$/.exec(line) ?? [];
  if (target === undefined || value === undefined) return false;
  const signs = new Set([target, ...system.operations.map((it) => it.operation.name)].map(folded));
  return !value.split(/[^\w.]+/).some((it) => signs.has(folded(it)));
}

function commentHoldersOf(system: System): { path: string; holders: readonly Element[] }[] {
  return [
    ...system.classifiers.flatMap(({ path, classifier }) => {
      const members = [...classifier.attributes, ...allFields(classifier.fields)];
      const { creation, invariants } = classifier;
      const making = creation ? [creation, ...statementsWithin(creation.body)] : [];
      return [
        { path, holders: [classifier, ...members.filter((it) => !it.name), ...invariants, ...making] },
        ...members.flatMap((it) => (it.name ? [{ path: memberPath(path, it.name), holders: [it] }] : [])),
      ];
    }),
    ...system.operations.map(({ path, operation }) => ({
      path,
      holders: [operation, ...statementsWithin(operation.body ?? [])],
    })),
  ];
}
