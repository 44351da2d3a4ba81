import { call, create, evaluate, member } from '../../../model/build.js';
import { remembered } from '../../../model/collections.js';
import type { Position } from '../../../model/diagnostic.js';
import type { Element } from '../../../model/element.js';
import type { Expression, Parameter } from '../../../model/expressions.js';
import { NamePool } from '../../../model/names.js';
import { ANY, VOID, type Type } from '../../../model/types.js';
import { readOnce, type Access, type Argument } from '../access/access.js';
import { indexed } from '../access/indexing.js';
import { externalsIn } from '../access/procedures.js';
import { assignedValue, readLong } from '../access/storing.js';
import { claimClassifier, claimMember, keyOf, withoutSuffix } from '../naming.js';
import type { Project } from '../project.js';
import type { Scope } from '../scope.js';
import type { Control } from '../source-module.js';
import { LONG, modelType, OBJECT_OPERATIONS, objectTypeOf, VARIANT, type VbType } from '../types/vb-types.js';
import { effectful } from '../values/effects.js';
import { AS_IT_IS, type Value } from '../values/value.js';
import { boxed } from '../values/variants.js';
import type { ModuleSymbol, VbClass } from './symbols.js';

/** What a form has without a declaration, and a program without Option Explicit would not mean as a variable. */
const FORM_MEMBERS =
  /^(caption|show|hide|visible|enabled|width|height|left|top|tag|controls|backcolor|forecolor|refresh|repaint|setfocus|move|cls|hwnd|hdc|mousepointer|windowstate|scalewidth|scaleheight|currentx|currenty|activecontrol|print)$/;

export interface RequiredOperation extends Element {
  readonly name: string;
  /** What the source calls it. */
  readonly title: string;
  readonly parameters: readonly Parameter[];
  readonly result: Type;
  /** What it gives until a team implements it. Without this, it throws. */
  readonly standIn?: Expression;
}

/** An interface for a team to implement, which gets an operation for each way in which the source uses it. */
export class RequiredInterface {
  readonly operations = new Map<string, RequiredOperation>();
  readonly names = new NamePool(OBJECT_OPERATIONS);

  constructor(
    readonly title: string,
    readonly classifier: string,
    readonly unimplemented: string,
    readonly isObject: boolean,
  ) {}

  operation(key: string, wish: string, origin: Position, parts: Omit<RequiredOperation, 'name'>): string {
    return remembered(this.operations, key, () => ({ name: claimMember(this.names, wish), origin, ...parts })).name;
  }
}

/** All that a project uses and does not have: DLLs, COM objects, the controls of its forms, and unknown functions. */
export class Outside {
  readonly interfaces: RequiredInterface[] = [];
  readonly externals: RequiredInterface;
  readonly classes = new Map<string, VbClass>();
  /** Each form's interface, with the attribute of the project that holds its implementation. */
  readonly forms = new Map<ModuleSymbol, { readonly required: RequiredInterface; readonly attribute: string }>();

  constructor(private readonly project: Project) {
    this.externals = this.newInterface('Externals', false);
  }

  classNamed(title: string): VbClass {
    return remembered(this.classes, keyOf(title), () => this.newClass(title));
  }

  private newClass(title: string): VbClass {
    const required = this.newInterface(title.replace(/^(VB|MSForms)\./i, ''), true);
    const made: VbClass = {
      title: title.replace(/^.*\./, ''),
      classifier: required.classifier,
      implementers: [required.unimplemented],
      type: objectTypeOf(() => made),
      has: () => true,
      member: (receiver, memberTitle, scope) => this.dynamic(required, receiver, memberTitle, scope),
      create: (scope) =>
        this.supplied(this.externals, () => externalsIn(scope), `create_${title}`, made, [], scope).code,
    };
    return made;
  }

  /** A function, or an object such as App or Clipboard. */
  unknownName(title: string, isObject: boolean, scope: Scope): Access {
    const holder = (): Expression => externalsIn(scope);
    if (!isObject) return this.dynamic(this.externals, holder, title, scope);
    return { read: () => this.supplied(this.externals, holder, title, this.classNamed(title), [], scope) };
  }

  isFormMember(form: ModuleSymbol, title: string): boolean {
    return FORM_MEMBERS.test(keyOf(title)) || controlNamed(form, title) !== undefined;
  }

  formMember(form: ModuleSymbol, title: string, scope: Scope): Access {
    const { required, attribute } = remembered(this.forms, form, () => {
      const wish = `${form.source.name}_controls`;
      return {
        required: this.newInterface(`the form ${form.source.name}`, false, wish),
        attribute: claimMember(this.project.attributeNames, wish),
      };
    });
    const holder = (): Expression => member(scope.projectCode(), attribute);
    const control = controlNamed(form, title);
    if (!control) return this.dynamic(required, holder, title, scope);
    const reach = (indices: Expression[]): Access => ({
      title,
      read: () => this.supplied(required, holder, control.name, this.classNamed(control.type), indices, scope),
    });
    if (!control.isArray) return reach([]);
    const whole = this.dynamic(required, holder, `all_${title}`, scope);
    return {
      read: (use) => whole.read(use),
      apply: (args) => reach(args.map((it) => readLong(it.access ?? scope.invalid('an index is missing'), scope))),
    };
  }

  private newInterface(title: string, isObject: boolean, wish = title): RequiredInterface {
    const { classifierNames } = this.project;
    const classifier = claimClassifier(classifierNames, wish, 'object');
    const made = new RequiredInterface(
      title,
      classifier,
      classifierNames.claim(`Unimplemented${classifier}`),
      isObject,
    );
    this.interfaces.push(made);
    return made;
  }

  /** An object of a known class from outside. Its stand-in fails only once a member is used. */
  private supplied(
    required: RequiredInterface,
    holder: () => Expression,
    title: string,
    made: VbClass,
    indices: Expression[],
    scope: Scope,
  ): Value {
    const parameters = indices.map((_, index) => ({
      name: index === 0 ? 'index' : `index${index + 1}`,
      type: modelType(LONG),
    }));
    const parts = {
      title,
      parameters,
      result: modelType(made.type, true),
      standIn: create(made.implementers?.[0] ?? ''),
    };
    const operation = required.operation(`object ${keyOf(title)} ${indices.length}`, title, scope.position, parts);
    return { code: effectful(call(holder(), operation, ...indices)), type: made.type, isPresent: true };
  }

  /** A member whose types we cannot know. */
  private dynamic(
    required: RequiredInterface,
    holder: () => Expression,
    title: string | undefined,
    scope: Scope,
    args?: readonly Argument[],
  ): Access {
    const given = (args ?? []).flatMap(({ name, access }, index) =>
      access ? [{ title: name ?? `argument${index + 1}`, access }] : [],
    );
    const base = withoutSuffix(title ?? (given.length > 0 ? 'item' : 'value'));
    const use = (verb: string, result: VbType | undefined, newValue?: Value): Expression => {
      const names = new NamePool();
      const titles = [...given.map((it) => it.title), ...(newValue ? ['newValue'] : [])];
      const parts = {
        title: base,
        parameters: titles.map((it) => ({ name: claimMember(names, it), type: ANY })),
        result: result ? ANY : VOID,
      };
      const operation = required.operation(
        [verb, base, ...titles].join(' ').toLowerCase(),
        `${verb}_${base}`,
        scope.position,
        parts,
      );
      const values = [...given.map((it) => it.access.read(AS_IT_IS)), ...(newValue ? [newValue] : [])];
      return effectful(call(holder(), operation, ...values.map((it) => boxed(it, scope))));
    };
    const access: Access = {
      title: base,
      read: readOnce(() => {
        const { contents } = this.project;
        contents.allow('null', 'single', 'currency', 'decimal', 'date', 'array');
        contents.include(this.classNamed('ComObject').type);
        return { code: use(args ? '' : 'get', VARIANT), type: VARIANT, isFresh: true };
      }),
      run: () => [evaluate(use('', VARIANT))],
      write: (source, isSet) => [evaluate(use('set', undefined, assignedValue(source, VARIANT, isSet, scope)))],
      apply: (more) => (args ? indexed(access, more, scope) : this.dynamic(required, holder, title, scope, more)),
    };
    return access;
  }
}

function controlNamed({ source }: ModuleSymbol, title: string): Control | undefined {
  return source.controls.find((it) => keyOf(it.name) === keyOf(title));
}
