import type { Checked } from '../model/checked.js';
import { qualified } from '../model/declarations.js';
import type { Expression } from '../model/expressions.js';
import type { Statement } from '../model/statements.js';
import { ownExpressions } from '../model/traversal.js';
import { classifiersNamedBy, executedBy } from './components.js';
import { subtypesOf } from './overriding.js';
import { partsOutsideLambdas, statementsWithin, teamCodeOf } from './own-code.js';
import type { OwnOperation, System } from './system.js';

/** A call on an object of the platform. Each call of a chain is one. */
export interface PlatformAccess {
  readonly operation: OwnOperation;
  readonly statement: Statement;
  readonly call: Expression;
  /** The receiver's class or interface. */
  readonly platform: string;
}

const RAW_FILE = 'core::RawFile';

/**
 * The classifiers that stand for files, workbooks and databases: the classes of libraries that hold, extend or call one
 * that reaches the kernel's files, the interfaces that these implement, and the scaffolding's interfaces that only it
 * implements, since the team has to supply them.
 */
export function platformOf(system: System): ReadonlySet<string> {
  const needs = system.checked.packages
    .filter((home) => home.library)
    .flatMap((home) =>
      home.classifiers.filter((it) => it.kind === 'class').map((it) => ({ path: qualified(home.name, it.name), it })),
    )
    .map(({ path, it }) => {
      const held = it.attributes.flatMap((attribute) => classifiersNamedBy(attribute.type));
      return { path, needed: [...held, it.extends, ...executedBy(it).map(receiverOf)], roles: it.implements };
    });
  const platform = new Set([RAW_FILE]);
  for (const each of platform)
    for (const { path, needed, roles } of needs)
      if (needed.includes(each)) [path, ...roles].forEach((it) => platform.add(it));

  const team = system.derive(teamCodeOf);
  for (const { path, classifier } of system.classifiers) {
    if (classifier.kind !== 'interface' || team.paths.has(path)) continue;
    const implementers = subtypesOf(system, path).filter((it) => it.path !== path);
    if (implementers.length > 0 && !implementers.some((it) => team.paths.has(it.path))) platform.add(path);
  }
  return platform;
}

export function platformAccessesOf(system: System): PlatformAccess[] {
  const platforms = system.derive(platformOf);
  return system.derive(teamCodeOf).operations.flatMap((operation) =>
    statementsWithin(operation.operation.body ?? []).flatMap((statement) =>
      ownExpressions(statement)
        .flatMap(partsOutsideLambdas)
        .flatMap((call) => {
          const platform = receiverOf(system.readingOf(call));
          return platform && platforms.has(platform) ? [{ operation, statement, call, platform }] : [];
        }),
    ),
  );
}

function receiverOf(it: Checked | undefined): string | undefined {
  return it?.kind === 'call' && it.target ? classifiersNamedBy(it.target.type)[0] : undefined;
}
