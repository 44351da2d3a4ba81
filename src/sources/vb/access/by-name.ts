import { AstUtils } from 'langium';
import { callStatic, evaluate, string } from '../../../model/build.js';
import type { Body } from '../../../model/statements.js';
import { keyOf } from '../naming.js';
import type { Project } from '../project.js';
import type { Scope } from '../scope.js';
import { isInstantiable } from '../symbols/variables.js';
import * as ast from '../syntax/generated/ast.js';
import { STRING, VOID } from '../types/vb-types.js';
import { convert } from '../values/conversions.js';
import { AS_NUMBER, AS_TEXT, constantOf, type Use } from '../values/value.js';
import { MISSING } from '../values/variants.js';
import { inOrder, readOnce, valueAccess, type Access, type Argument } from './access.js';
import { matched } from './arguments.js';
import { applied, memberOf, written } from './indexing.js';
import { Branches, returned } from './late-binding.js';
import { callOf, procedureAccess } from './procedures.js';
import { ownParameters } from './variables.js';

const CALL_TYPES = { let: 4, set: 8 };

/** Application.Run, which reaches private procedures too, and passes its arguments by value. */
export function runByName([macro, ...args]: readonly Argument[], scope: Scope): Access {
  const name = macro?.access ?? scope.invalid('Run needs a macro');
  const byValue = args.map(({ access }): Access =>
    access ? { read: (use: Use) => access.read(use) } : valueAccess(MISSING),
  );
  const run = (title: string, given: readonly Access[], inner: Scope): Access | undefined => {
    const [key = '', moduleKey] = keyOf(title).replace(/^.*!/, '').split('.').reverse();
    const modules = [...inner.project.modules].filter(([own, it]) => !isInstantiable(it) && (moduleKey ?? own) === own);
    const found = modules.map(([, it]) => it.members.get(key)).find((it) => it?.kind === 'procedure');
    const passed = inOrder(given);
    if (!found?.get || typeof matched(found.get.parameters, passed) === 'string') return undefined;
    if (found.get.module !== inner.module) inner.project.exposed.add(found.get);
    return applied(procedureAccess(found, inner), passed, inner);
  };
  const { text } = name.read(AS_TEXT);
  if (text === undefined) return byComputedName('run', name, byValue, run, scope);
  return (
    run(text, byValue, scope) ??
    scope.unsupported(`running ${text}, which is no macro of the project with such parameters,`)
  );
}

export function callByName([object, member, how, ...args]: readonly Argument[], scope: Scope): Access {
  if (!object?.access || !member?.access || !how?.access)
    scope.invalid('CallByName needs an object, a name and a call type');
  const callType = constantOf(how.access.read(AS_NUMBER)) ?? scope.unsupported('CallByName with a computed call type');
  const call = (title: string, [target, ...given]: readonly Access[], inner: Scope): Access => {
    const [found, passed] = [memberOf(target ?? valueAccess(MISSING), title, inner), inOrder(given)];
    if (callType !== CALL_TYPES.let && callType !== CALL_TYPES.set) return applied(found, passed, inner);
    const store = (): Body =>
      written(
        applied(found, passed.slice(0, -1), inner),
        given.at(-1) ?? valueAccess(MISSING),
        callType === CALL_TYPES.set,
        inner,
      );
    return { run: store, read: () => (inner.prelude.push(...store()), { code: MISSING.code, type: VOID }) };
  };
  const given = [object.access, ...args.map((it) => it.access ?? valueAccess(MISSING))];
  const { text } = member.access.read(AS_TEXT);
  if (text !== undefined) return call(text, given, scope);
  const isMember = (title: string): boolean =>
    [...scope.project.modules.values()].some((it) => isInstantiable(it) && it.members.get(title)?.isPublic);
  return byComputedName(
    `call_by_name_${callType}`,
    member.access,
    given,
    (title, own, inner) => (isMember(title) ? call(title, own, inner) : undefined),
    scope,
  );
}

/** A name that only the run can tell is taken to be one of the project's texts. Any other ends the run with a message. */
function byComputedName(
  title: string,
  name: Access,
  args: readonly Access[],
  reach: (title: string, args: readonly Access[], scope: Scope) => Access | undefined,
  scope: Scope,
): Access {
  const build = (inner: Scope): Body => {
    const [chosen, ...given] = ownParameters(inner);
    const subject = callStatic('LetterCase', 'lower', convert((chosen ?? name).read(AS_TEXT), STRING, inner));
    const branches = new Branches(inner);
    const cases = namesInTexts(inner.project).flatMap((each) => {
      const body = branches.of(() => {
        const target = reach(each, given, inner);
        return target && returned(target, inner.routine?.result, inner);
      });
      return body.length > 0 ? [{ values: [string(each)], body }] : [];
    });
    branches.join();
    const unknown: Body = [
      evaluate(inner.reached('a call by a name that stands in no text of the project is not supported')),
      { kind: 'return' },
    ];
    return [{ kind: 'switch', subject, cases, otherwise: unknown }];
  };
  const sketch = {
    title,
    parameters: ['name', ...args.map((_, index) => `argument${index + 1}`)],
    hasResult: true,
    origin: scope.position,
    build,
  };
  const routine = scope.project.dispatcher(`${title} ${args.length}`, sketch);
  return {
    read: readOnce(() => callOf(routine, inOrder([name, ...args]), scope)),
  };
}

function namesInTexts({ source }: Project): string[] {
  const texts = source.modules.flatMap((it) =>
    AstUtils.streamAllContents(it.root).filter(ast.isStringLiteral).toArray(),
  );
  return [...new Set(texts.map((it) => it.value.toLowerCase()))].filter((it) => /^[\w.]+$/.test(it));
}
