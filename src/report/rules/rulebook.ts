import type { OwnOperation, System } from '../../analysis/system.js';
import { legacyOriginOf } from '../../model/element.js';
import { capitalised } from '../../model/names.js';
import { TooIntricate } from '../tracing/logic.js';
import type { Gap } from '../tracing/machine.js';
import { wholeProgramsOf } from '../tracing/program-facts.js';
import { trace } from '../tracing/trace.js';
import { conditionNamesOf } from './condition-names.js';
import { Editor } from './editor.js';
import type { Definition } from './formula.js';
import type { Rulebook } from './rule.js';
import { Sentences } from './sentences.js';
import { outputsOf } from './slicing.js';
import type { Vocabulary } from './vocabulary.js';

interface Subject {
  readonly name: string;
  /** The operations that have rules of their own. */
  readonly roots: readonly OwnOperation[];
  /** Whether it keeps its data from one call to the next. */
  readonly isCalled: boolean;
}

const AS_WRITTEN: Vocabulary = { term: (it) => it, ownTerm: () => undefined, code: () => undefined };

export function rulebookOf(system: System, { name, roots, isCalled }: Subject, vocabulary: Vocabulary): Rulebook {
  const [definitions, gaps, outputs] = [[] as Definition[], [] as Gap[], [] as Rulebook['outputs'][number][]];
  const editor = new Editor(name, definitions);
  for (const root of roots) {
    const isWhole = system.derive(wholeProgramsOf).has(root.owner.path);
    try {
      const machine = trace(system, root, isCalled && isWhole);
      const own = outputsOf(machine, definitions, !isWhole);
      const sentencesIn = (words: Vocabulary): Sentences =>
        new Sentences(words, system.derive(conditionNamesOf), definitions, own);
      const heading = isWhole ? undefined : capitalised(vocabulary.term(root.operation.name));
      editor.add(own, sentencesIn(vocabulary), sentencesIn(AS_WRITTEN), heading);
      outputs.push(...own.map((it) => ({ ...it, operation: root.operation.name })));
      gaps.push(...new Map(machine.gaps.map((it) => [JSON.stringify(it), it])).values());
    } catch (thrown) {
      const reason =
        thrown instanceof TooIntricate
          ? 'it has too many paths to follow'
          : `amdre failed, which is its own fault (${String(thrown)})`;
      const position = legacyOriginOf(root.operation) ?? legacyOriginOf(root.owner.classifier);
      gaps.push({ position, message: `${isWhole ? name : root.operation.name} has no rules, as ${reason}` });
    }
  }
  return { groups: editor.groups.filter((it) => it.lead ?? it.rules.length > 0), outputs, definitions, gaps };
}
