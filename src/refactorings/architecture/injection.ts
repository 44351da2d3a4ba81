import { canSwap, changesInputOf, combined, effectsOf, type Effects } from '../../analysis/effects.js';
import type { OwnClassifier, System } from '../../analysis/system.js';
import { create } from '../../model/build.js';
import type { Attribute, Classifier, Constructor } from '../../model/declarations.js';
import type { Expression, Parameter } from '../../model/expressions.js';
import type { Body, Statement } from '../../model/statements.js';
import { printExpression } from '../../model/syntax/printer.js';
import type { Edits } from '../editing.js';
import { refuse } from '../refactoring.js';
import { hasHeirs } from '../shared/classes.js';
import { spelled } from '../shared/spelling.js';
import { usesOf, type Use } from '../shared/uses.js';
import {
  attributeSetBy,
  canBeUsedBefore,
  constructorOf,
  exposesSelf,
  inheritedCodeRuns,
  isConstantIn,
  isFixed,
  isPlainValue,
  keep,
  onlyStores,
  parameterKeptIn,
  readsVariable,
  setterOf,
} from './construction.js';

interface Injection {
  /** The attributes that the new class has, set as the client set them. */
  readonly held: readonly Attribute[];
  /** Those of them that the client no longer needs. */
  readonly dropped: readonly Attribute[];
  /** The statements of the client's constructor that set them up. */
  readonly setters: Body;
  /** The path of the new class. */
  readonly supplier: string;
  /** What the client keeps it as. */
  readonly link: Parameter;
}

/** The statements that set the attributes, and those right after them that only configure the objects which these hold. */
export function setUpOf(system: System, client: OwnClassifier, held: readonly Attribute[]): Body {
  const uses = system.derive(usesOf);
  const setters = new Set<Statement | undefined>(held.map((it) => setterOf(system, client, it.name)));
  const configures = (it: Statement): boolean => {
    const own = uses.within(it).filter((use) => !use.receiver && !use.isStatic);
    const isMade = (use: Use): boolean =>
      !use.isWrite &&
      held.some(({ name }) => name === use.name) &&
      setterOf(system, client, use.name)?.value.kind === 'new';
    return (
      (it.kind === 'evaluate' || it.kind === 'assign') &&
      own.length > 0 &&
      own.every(isMade) &&
      !exposesSelf(system, it)
    );
  };
  const found: Statement[] = [];
  for (const [index, it] of constructorOf(client).body.entries()) {
    const follows = found.length > 0 && found.at(-1) === constructorOf(client).body[index - 1];
    if (setters.has(it) || (follows && configures(it))) found.push(it);
  }
  return found;
}

/** Makes whoever creates the client create the new class first, and hand it over. Gives the new class's constructor. */
export function inject(
  system: System,
  edits: Edits,
  client: OwnClassifier,
  injection: Injection,
): Constructor | undefined {
  const { held, dropped, setters, supplier, link } = injection;
  const uses = system.derive(usesOf);
  const creation = constructorOf(client);
  requireHandOver(system, client, injection);
  const leaves = (attribute?: string): boolean => dropped.some((it) => it.name === attribute);
  const isShared = (attribute?: string): boolean => attribute !== undefined && !leaves(attribute);
  const needed = creation.parameters.filter((it) => readsVariable(setters, it.name));
  const isMovable =
    canGoFirst(system, client, setters, held) &&
    needed.every((it) => !it.byReference && isConstantIn(system, creation.body, it.name));
  if (!isMovable) {
    const names = held.map((it) => it.name).join(', ');
    refuse(`the constructor of ${client.classifier.name} does other work before or while it sets ${names}`);
  }

  const stays = creation.body.map((it) => !setters.includes(it) || isShared(attributeSetBy(system, it)));
  const rest = [creation.superArgs, creation.body.filter((_, index) => stays[index])];
  const isKept = creation.parameters.map((it) => !needed.includes(it) || readsVariable(rest, it.name));
  for (const { node, user } of uses.creationsOf(client.path)) {
    const isNeeded = (_: Expression, index: number): boolean => needed.some((it) => it === creation.parameters[index]);
    const effects = system.derive(effectsOf);
    const complex = node.args
      .filter(isNeeded)
      .find((it) => !isPlainValue(it) || node.args.some((each) => changesInputOf(effects.of(each), effects.of(it))));
    if (complex) {
      const gift = `${printExpression(complex)} to ${client.classifier.name}`;
      refuse(`${user.classifier.name} gives ${gift}: put that in a variable first`);
    }
    edits.expression(node, (it) => {
      const args = 'args' in it ? it.args : [];
      const given = args.filter(isNeeded);
      const made = create(spelled(system, user.home, supplier), ...given);
      return { ...node, args: [...args.filter((_, index) => isKept[index]), made] };
    });
  }
  const place = held.some((it) => it.initial) ? 0 : creation.body.findIndex((it) => setters.includes(it));
  edits.classifier(client, (it): Classifier[] => {
    const body = (it.creation?.body ?? []).filter((_, index) => stays[index]);
    const parameters = [...creation.parameters.filter((_, index) => isKept[index]), link];
    const attribute = { ...link, private: true, origin: held[0]?.origin };
    const attributes = it.attributes.flatMap((each) => [
      ...(each.name === held[0]?.name ? [attribute] : []),
      ...(leaves(each.name) ? [] : [each]),
    ]);
    return [
      { ...it, attributes, creation: { ...creation, parameters, body: body.toSpliced(place, 0, keep(link.name)) } },
    ];
  });
  return setters.length > 0 ? { parameters: needed, superArgs: [], body: setters } : undefined;
}

function requireHandOver(system: System, client: OwnClassifier, { held, dropped }: Injection): void {
  const clientName = client.classifier.name;
  if (hasHeirs(system, client)) refuse(`${clientName} has subclasses`);
  for (const it of held) {
    const isSetOnce = (it.initial === undefined) !== (setterOf(system, client, it.name) === undefined);
    if (!isSetOnce || !isFixed(system, client, it.name))
      refuse(`${it.name} must be set when its ${clientName} is made, and nowhere else`);
    const uses = system.derive(usesOf).of(client.path, it.name);
    if (dropped.includes(it) && uses.some((use) => use.user !== client || use.receiver))
      refuse(`${it.name} is also used from outside its ${clientName}`);
    if (!dropped.includes(it) && !parameterKeptIn(system, client, it.name))
      refuse(`both classes would need ${it.name}, so it must be given to the constructor of ${clientName}`);
  }
}

/** Whether the attributes can be set before all else that making the client does. */
function canGoFirst(system: System, client: OwnClassifier, setters: Body, held: readonly Attribute[]): boolean {
  const effects = system.derive(effectsOf);
  const { body, superArgs } = constructorOf(client);
  // Nobody sees the attributes of an object that is still being made.
  const workOf = (it: Statement): Effects =>
    effects.of(it.kind === 'assign' && attributeSetBy(system, it) ? it.value : it);
  const initialOf = (it: Attribute): Effects[] => (it.initial && !it.static ? [effects.of(it.initial)] : []);
  const early = body.slice(0, body.findLastIndex((it) => setters.includes(it)) + 1);
  const others = client.classifier.attributes.filter((it) => !held.includes(it));
  const moving = combined([...held.flatMap(initialOf), ...setters.map(workOf)]);
  const overtaken = combined([
    ...others.flatMap(initialOf).filter((it) => it.touchesOutside),
    ...superArgs.map((it) => effects.of(it)),
    ...early.filter((it) => !setters.includes(it)).map(workOf),
  ]);
  const isOwn = (use: Use): boolean =>
    use.user === client && !use.receiver && system.symbols.isSubtype(client.path, use.owner);
  const uses = system.derive(usesOf).within([setters, held]);
  return (
    !uses.some((use) => isOwn(use) && !held.some((it) => it.name === use.name)) &&
    !canBeUsedBefore(system, client, early) &&
    (!inheritedCodeRuns(system, client) || setters.every((it) => onlyStores(system, it))) &&
    canSwap(moving, overtaken)
  );
}
