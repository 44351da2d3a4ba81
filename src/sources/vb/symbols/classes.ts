import { AstUtils } from 'langium';
import { create } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { memberAccess } from '../access/names.js';
import { keyOf } from '../naming.js';
import type { Project } from '../project.js';
import * as ast from '../syntax/generated/ast.js';
import { objectTypeOf } from '../types/vb-types.js';
import { effectful, harmless } from '../values/effects.js';
import type { Member, ModuleSymbol, Procedure, Routine, VbClass } from './symbols.js';

export const MEMBER_IDS = { default: '0', enumerator: '-4' };
export const INITIALIZERS = ['class_initialize', 'form_initialize', 'userform_initialize'];

export function initializerOf(module: ModuleSymbol): Routine | undefined {
  return INITIALIZERS.map((it) => module.members.get(it)).find((it) => it?.kind === 'procedure')?.get;
}

/** The member that an attribute of the source marks as the default one, or as the enumerator. */
export function memberWithId({ source, members }: ModuleSymbol, id: string): Member | undefined {
  const spelt = (value: ast.Expression | undefined): string =>
    ast.isUnary(value) ? `${value.operator}${spelt(value.operand)}` : ast.isNumberLiteral(value) ? value.text : '';
  const line = AstUtils.streamAllContents(source.root)
    .filter(ast.isAttributeLine)
    .find((it) => /\.VB_(Var)?UserMemId$/i.test(it.name) && spelt(it.values[0]) === id);
  return line && members.get(keyOf(line.name.replace(/\.\w+$/, '')));
}

/** A class module that others implement. Its public variables are properties to them. */
export interface Contract {
  readonly classifier: string;
  readonly implementers: readonly ModuleSymbol[];
  readonly accessors: Map<Member, Procedure>;
}

export function classOfModule(project: Project, module: ModuleSymbol, contract: Contract | undefined): VbClass {
  const { source } = module;
  let fallback: { member: Member | undefined } | undefined;
  const find = (title: string | undefined): Member | undefined => {
    const found =
      title === undefined
        ? (fallback ??= { member: memberWithId(module, MEMBER_IDS.default) }).member
        : module.members.get(keyOf(title));
    return found?.isPublic ? (contract?.accessors.get(found) ?? found) : undefined;
  };
  const made: VbClass = {
    title: source.name,
    classifier: contract?.classifier ?? module.classifier,
    type: objectTypeOf(() => made),
    get implementers() {
      return (
        contract && [...contract.implementers, ...(module.isCreated.value ? [module] : [])].map((it) => it.classifier)
      );
    },
    has: (title) =>
      find(title) !== undefined ||
      (source.kind === 'form' && title !== undefined && project.outside.isFormMember(module, title)),
    member(receiver, title, scope) {
      const found = find(title);
      return found
        ? memberAccess(found, module, scope, receiver)
        : project.outside.formMember(module, title ?? '', scope);
    },
    create(scope): Expression {
      module.isCreated.raise();
      const initializer = initializerOf(module);
      const code = create(module.classifier, ...(module.needsProject.value ? [scope.projectCode()] : []));
      if (!initializer) return harmless(code);
      if (scope.isGuarded) initializer.isGuarded.raise();
      scope.routine?.writes.add(initializer.writes.value);
      return effectful(code);
    },
  };
  return made;
}
