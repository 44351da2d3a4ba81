import { callGraphOf } from '../../analysis/call-graph.js';
import { effectsOf } from '../../analysis/effects.js';
import { memberPath, type OwnOperation, type System } from '../../analysis/system.js';
import { declareLocals, type Local } from '../../flow/declarations.js';
import { name } from '../../model/build.js';
import { append } from '../../model/collections.js';
import { Edits } from '../editing.js';
import { findAttribute, findClassifier, type OwnAttribute } from '../finding.js';
import { refuse, type Refactoring } from '../refactoring.js';
import { unlessRefused } from '../shared/trying.js';
import { blankOf, isHarmless } from '../shared/values.js';
import { lifeOf } from './attribute-lives.js';

export const localise: Refactoring = {
  name: 'localise',
  usage: 'ATTRIBUTE...',
  summary: 'Turns an attribute into a local of the operations that set it, and a parameter of those that they call.',
  mends: ['ENA'],

  apply(system, paths) {
    const edits = new Edits(system);
    const attributes = new Map(paths.map((it) => findAttribute(system, it)).map((it) => [it.path, it]));
    const locals = new Map<OwnOperation, Local[]>();
    for (const own of attributes.values()) {
      const { attribute, owner } = own;
      const { setters, readers, uses } = lifeOf(system, own);
      const local = localFor(system, own);
      for (const it of setters) append(locals, it, local);
      for (const use of uses) edits.expression(use, () => name(local.name));
      for (const { path, operation } of readers) {
        const parameter = { name: local.name, type: local.type };
        edits.operation(operation, (it) => [{ ...it, parameters: [...it.parameters, parameter] }]);
        for (const { call } of system.derive(callGraphOf).callSitesOf(path))
          edits.expression(call, (it) => (it.kind === 'call' ? { ...it, args: [...it.args, name(local.name)] } : it));
      }
      edits.classifier(owner, (it) => [
        { ...it, attributes: it.attributes.filter((each) => each.name !== attribute.name) },
      ]);
    }
    for (const [{ operation }, declared] of locals)
      edits.operation(operation, (it) => [{ ...it, body: declareLocals(it.body ?? [], declared) }]);
    return edits.result();
  },

  propose({ element }, system) {
    const owner = findClassifier(system, element);
    const lives = owner.classifier.attributes
      .filter((it) => it.private)
      .flatMap((attribute) => {
        const own = { path: memberPath(owner.path, attribute.name), owner, attribute };
        const life = unlessRefused(() => localFor(system, own) && lifeOf(system, own));
        return life ? [{ path: own.path, readers: life.readers.length }] : [];
      });
    const alone = lives.filter((it) => it.readers === 0).map((it) => it.path);
    const handed = lives.filter((it) => it.readers > 0).sort((a, b) => a.readers - b.readers);
    return [
      ...(alone.length > 0 ? [{ step: { name: this.name, args: alone }, isAutomatic: true }] : []),
      ...handed.map((it) => ({ step: { name: this.name, args: [it.path] }, isAutomatic: false })),
    ];
  },
};

function localFor(system: System, { attribute }: OwnAttribute): Local {
  const { name: local, type, origin, comments } = attribute;
  if (attribute.initial && !isHarmless(system.derive(effectsOf).of(attribute.initial)))
    refuse(`the initial value of ${local} has effects`);
  const initial = blankOf(type) ?? attribute.initial ?? refuse(`${local} has no value to start with`);
  return { name: local, type, initial, origin, comments };
}
