import { assign, call, member, string } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { entriesAccess } from '../library/calls.js';
import { intrinsicAccess, qualifiedArray } from '../library/intrinsics.js';
import { keyOf, withoutSuffix } from '../naming.js';
import type { Scope } from '../scope.js';
import type { Enumeration, Member, ModuleSymbol } from '../symbols/symbols.js';
import * as ast from '../syntax/generated/ast.js';
import { convert } from '../values/conversions.js';
import { harmless } from '../values/effects.js';
import type { Value } from '../values/value.js';
import { valueAccess, type Access } from './access.js';
import { memberOf } from './indexing.js';
import { procedureAccess } from './procedures.js';
import { madeOnDemand, variableAccess } from './variables.js';

/** The libraries and their modules, which can stand before a function or constant. */
const LIBRARY_NAMES =
  /^(vba|vb|vbrun|excel|scripting|strings|math|conversion|datetime|financial|filesystem|information|interaction|constants)$/;
/** Without its library such a constant would be an Empty variable, and the original would not have worked. */
const FOREIGN_CONSTANT = /^(xl|vb|mso|ad|wd|ol|ac|db|pp|fm)[A-Z]/;

/** The one sheet of a project without a workbook. */
const BLANK_SHEET = { name: 'Sheet1', codeName: 'Sheet1' };

export function nameAccess(node: ast.Name, scope: Scope): Access {
  const { routine, module, project } = scope;
  const [title, key] = [node.name, keyOf(node.name)];
  const isApplied =
    (ast.isApplication(node.$container) || ast.isCallStatement(node.$container)) &&
    node.$containerProperty === 'target';
  if (routine?.result?.key === key && !isApplied) return variableAccess(routine.result, scope);
  const found = declaredAccess(title, scope) ?? hostAccess(title, module, scope) ?? libraryAccess(title, scope);
  if (found) return found;
  if (!routine) scope.invalid(`there is no constant ${title}`);
  const use = project.undeclaredUse(routine, key);
  const isVariable =
    use === 'assigned' ||
    use === 'redimmed' ||
    (use === 'read' && !module.options.isExplicit && !FOREIGN_CONSTANT.test(title));
  if (module.source.kind === 'form' && (!isVariable || (module.options.isExplicit && use !== 'redimmed')))
    return project.outside.formMember(module, title, scope);
  if (!isVariable) return project.outside.unknownName(title, use === 'dotted', scope);
  if (module.options.isExplicit && use !== 'redimmed') scope.invalid(`the variable ${title} is not declared`);
  return variableAccess(project.declareImplicit(routine, node, scope), scope);
}

/** What the project itself declares under the name. */
export function declaredAccess(title: string, scope: Scope): Access | undefined {
  const { routine, module, project } = scope;
  const key = keyOf(title);
  const local = routine?.locals.get(key);
  if (local?.kind === 'variable' && local.home !== 'module') return variableAccess(local, scope);
  const own = local ?? module.members.get(key);
  if (own) return memberAccess(own, module, scope);
  const [found, ...others] = project.publicMembers.get(key) ?? [];
  if (found && others.length > 0)
    scope.invalid(`${title} is ambiguous: write ${found.module.source.name}.${title} or its like`);
  if (found) return memberAccess(found.member, found.module, scope);
  const namesake = project.modules.get(key);
  if (namesake) return moduleAccess(namesake, scope);
  const type = project.types.declared(key, module);
  if (type?.kind === 'enumeration') return enumerationAccess(type, title, scope);
  return key === keyOf(project.source.name) || key === 'vbaproject'
    ? namespace(title, scope, (inner) => declaredAccess(inner, scope))
    : undefined;
}

function libraryAccess(title: string, scope: Scope): Access | undefined {
  const { library, source } = scope.project;
  const key = keyOf(title);
  const entries = library.functions(key);
  const ordinary = entries && entriesAccess(entries, title, scope);
  const found = intrinsicAccess(title, ordinary, scope) ?? ordinary;
  if (found) return found;
  const constant = library.constant(key);
  if (constant) return valueAccess(constant);
  if (LIBRARY_NAMES.test(key) || library.isEnumeration(key))
    return scope.routine && scope.project.undeclaredUse(scope.routine, key) === 'assigned'
      ? undefined
      : namespace(title, scope, (inner) => qualifiedAccess(inner, scope));
  const sheet = (source.workbook?.sheets ?? [BLANK_SHEET]).find((it) => it.codeName?.toLowerCase() === key);
  return sheet && sheetAccess(sheet.name, scope);
}

function qualifiedAccess(title: string, scope: Scope): Access {
  if (keyOf(title) === 'array') return qualifiedArray(scope);
  return libraryAccess(title, scope) ?? scope.project.outside.unknownName(title, false, scope);
}

export function memberAccess(found: Member, module: ModuleSymbol, scope: Scope, receiver?: () => Expression): Access {
  if (found.kind === 'constant') return { read: () => found.value() };
  if (found.kind === 'procedure') return procedureAccess(found, scope, receiver);
  return variableAccess(found, scope, receiver ?? (() => scope.instanceOf(module)));
}

export function meAccess(scope: Scope): Access {
  const { module, project } = scope;
  if (module.source.kind === 'standard') scope.invalid('Me stands outside a class');
  if (module.source.kind === 'document') return moduleAccess(module, scope);
  const value = (): Value => ({ code: scope.self(), type: project.classOf(module).type, isPresent: true });
  const own = (title: string): Access | undefined => {
    const found = module.members.get(keyOf(title));
    return found && memberAccess(found, module, scope);
  };
  return { read: value, member: own };
}

function namespace(title: string, scope: Scope, find: (title: string) => Access | undefined): Access {
  return {
    read: () => scope.invalid(`${title} is not a value`),
    member: (inner) => find(inner) ?? scope.invalid(`${title} has no member ${inner}`),
  };
}

function enumerationAccess({ members }: Enumeration, title: string, scope: Scope): Access {
  return namespace(title, scope, (inner) => {
    const found = members.get(keyOf(inner));
    return found && { read: () => found.value() };
  });
}

function moduleAccess(module: ModuleSymbol, scope: Scope): Access {
  const { kind, name: title } = module.source;
  const find = (inner: string): Access | undefined => {
    const found = module.members.get(keyOf(inner));
    return found && (found.isPublic || module === scope.module) ? memberAccess(found, module, scope) : undefined;
  };
  if (kind === 'document')
    return {
      read: (use) => documentAccess(module, scope).read(use),
      member: (inner) => find(inner) ?? memberOf(documentAccess(module, scope), inner, scope),
    };
  return kind === 'standard' || !module.options.hasDefaultInstance
    ? namespace(title, scope, find)
    : defaultInstance(module, scope);
}

function defaultInstance(module: ModuleSymbol, scope: Scope): Access {
  const { type } = scope.project.classOf(module);
  const code = (): Expression => member(scope.projectCode(), module.instanceName);
  const attribute: Access = {
    read: () => ({ code: code(), type }),
    write: (source) => [assign(code(), convert(source.read({}), type, scope))],
  };
  return madeOnDemand(attribute, type, scope);
}

/** The workbook or sheet that a document module belongs to. */
function documentAccess(module: ModuleSymbol, scope: Scope): Access {
  const { source } = module;
  const { workbook } = scope.project.source;
  if (isOfWorkbook(module, scope)) return libraryAccess('ThisWorkbook', scope) ?? scope.unsupported(source.name);
  return sheetAccess(
    workbook?.sheets.find((it) => keyOf(it.codeName ?? '') === keyOf(source.name))?.name ?? source.name,
    scope,
  );
}

function isOfWorkbook({ source }: ModuleSymbol, { project }: Scope): boolean {
  return keyOf(source.name) === keyOf(project.source.workbook?.codeName ?? 'ThisWorkbook');
}

function sheetAccess(sheetName: string, scope: Scope): Access {
  const type = scope.project.types.named('Worksheet', scope);
  return {
    read: () => ({
      code: harmless(call(scope.service('workbook'), 'sheetNamed', string(sheetName))),
      type,
      isPresent: true,
    }),
  };
}

/** In the module of a sheet or form, its own members need no dot. */
function hostAccess(title: string, module: ModuleSymbol, scope: Scope): Access | undefined {
  if (module.source.kind === 'form')
    return scope.project.outside.isFormMember(module, withoutSuffix(title))
      ? scope.project.outside.formMember(module, title, scope)
      : undefined;
  if (module.source.kind !== 'document' || !scope.routine) return undefined;
  const type = scope.project.types.named(isOfWorkbook(module, scope) ? 'Workbook' : 'Worksheet', scope);
  return type.kind === 'object' && type.of?.has(title)
    ? memberOf(documentAccess(module, scope), title, scope)
    : undefined;
}
