import {
  supplier,
  closure,
  assign,
  call,
  create,
  evaluate,
  ifThen,
  member,
  name,
  number,
  string,
  TRUE,
} from '../../../model/build.js';
import type { Attribute } from '../../../model/declarations.js';
import type { Position } from '../../../model/diagnostic.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import { INT, named, STRING } from '../../../model/types.js';
import type { Context } from '../context.js';
import type { KeyDefinition } from '../data/file-keys.js';
import { isKeyed, type FileDefinition } from '../data/files.js';
import type { Item } from '../data/item.js';
import { freeParameter } from '../lambdas.js';
import type * as ast from '../syntax/generated/ast.js';
import { checkUseSections, errorHandlersOf, publishErrorHandlers } from './error-handlers.js';
import { move } from './moves.js';
import { intOf } from './numbers.js';
import { constantNamed, operandOf, textValueOf } from './operands.js';
import { receiverOf, wholePlace } from './places.js';
import { computedCount, computedText, type Operand, type Place } from './values.js';

const LAYOUT_PARTS = { FOOTING: 'withFooting', TOP: 'withTop', BOTTOM: 'withBottom' } as const;

function classOf(file: FileDefinition): string {
  if (file.isSortFile) return 'SortFile';
  if (isKeyed(file)) return file.organization === 'INDEXED' ? 'IndexedFile' : 'RelativeFile';
  if (file.stream) return file.stream === 'input' ? 'KeyboardFile' : 'DisplayFile';
  if (file.linage) return 'PagedFile';
  return file.isLineSequential ? 'LineFile' : 'RecordFile';
}

function recordKey({ parts, allowsDuplicates, suppressed }: KeyDefinition, context: Context): Expression {
  const [first = [], ...others] = parts.map((it) => [number(it.offset), number(it.size)]);
  const placed = others.reduce((key, part) => call(key, 'followedBy', ...part), create('RecordKey', ...first));
  const key = allowsDuplicates ? call(placed, 'withDuplicates') : placed;
  if (!suppressed) return key;
  return call(key, 'suppressing', string(characterOf(operandOf(suppressed, context))));
}

function characterOf(literal: Operand): string {
  if (literal.kind === 'repeated') return literal.pattern.charAt(0);
  return literal.kind === 'datum' ? '' : literal.value.charAt(0);
}

/** Declares a program's files, and sets them up in its constructor. */
export class FileSetup {
  private readonly files: readonly (readonly [FileDefinition, string])[];

  constructor(private readonly context: Context) {
    this.files = [...context.translation.fileAttributes];
  }

  attributes(): Attribute[] {
    return this.files.map(([file, attribute]) => ({
      name: attribute,
      private: true,
      type: named(classOf(file)),
      origin: file.origin,
      comments: file.comments,
    }));
  }

  creations(): Body {
    const created = this.files.flatMap(([file, attribute]) => this.obtaining(file, name(attribute)));
    const shared = this.context.declarations.sharedAreas.flatMap((group) => {
      const [largest, ...others] = group.toSorted((left, right) => right.mostSize - left.mostSize);
      return others.map((it) =>
        assign(this.area(it), call(this.area(largest ?? it), 'window', number(0), number(it.mostSize))),
      );
    });
    return [...created, ...shared];
  }

  areaOf(record: Item): { area: Expression; size: number } | undefined {
    const [file] = this.files.find(([it]) => it.records.includes(record)) ?? [];
    return file && { area: this.area(file), size: file.mostSize };
  }

  /** Ties each file to the program's items and error handlers. These come last, as they reach into the whole program. */
  hooks(): Body {
    const { context } = this;
    checkUseSections(context);
    const isShared = (file: FileDefinition): boolean => context.declarations.fileSharing.has(file);
    return [
      ...this.files.flatMap(([file, attribute]) => (isShared(file) ? [] : this.hooksOf(file, name(attribute)))),
      ...publishErrorHandlers(context),
    ];
  }

  /** The same for the files that other programs use too, which therefore has to be done again before each statement. */
  sharedHooks(): Body {
    return this.files.flatMap(([file, attribute]): Body => {
      const sharing = this.context.declarations.fileSharing.get(file);
      if (!sharing) return [];
      const forgetting = sharing.isInherited ? 'forgetErrorHandlers' : 'forgetProgram';
      return [evaluate(call(name(attribute), forgetting)), ...this.hooksOf(file, name(attribute))];
    });
  }

  private hooksOf(file: FileDefinition, object: Expression): Body {
    const { context } = this;
    const hasItems = file.unsupported === undefined && !context.declarations.fileSharing.get(file)?.isInherited;
    const items = (): Body => (hasItems ? this.itemHooks(file, object) : []);
    return [...context.reporter.attempt(items, () => []), ...errorHandlersOf(file, object, context)];
  }

  /** The first program that declares an EXTERNAL file makes it. */
  private obtaining(file: FileDefinition, object: Expression): Body {
    const { external, global, isInherited } = this.context.declarations.fileSharing.get(file) ?? {};
    const ask = (operation: string, key: string, ...args: Expression[]): Expression =>
      call(this.context.sharedData(), operation, string(key), ...args);
    const finding = (key: string): Body => [
      assign(object, { kind: 'asType', target: ask('file', key), type: named(classOf(file)) }),
    ];
    const publishing = (key: string | undefined): Body =>
      key === undefined ? [] : [evaluate(ask('publishFile', key, object))];
    if (isInherited && global !== undefined) return finding(global);
    const making = [...this.making(file, object), ...publishing(external)];
    const obtained = external === undefined ? making : [ifThen(ask('hasFile', external), finding(external), making)];
    return [...obtained, ...publishing(global)];
  }

  private making(file: FileDefinition, object: Expression): Body {
    const isRanged = !file.isSortFile && file.leastSize > 0 && file.leastSize < file.mostSize;
    return [
      assign(object, create(classOf(file), name('runUnit'), string(file.assignedName), number(file.mostSize))),
      ...(isRanged ? [assign(member(object, 'leastSize'), number(file.leastSize))] : []),
      ...(file.isOptional ? [assign(member(object, 'isOptional'), TRUE)] : []),
      ...(isKeyed(file) && file.access !== 'SEQUENTIAL' ? [assign(member(object, 'isRandom'), TRUE)] : []),
      ...(file.isSortFile && this.context.declarations.dialect === 'ibm'
        ? [assign(member(object, 'watchesFiles'), TRUE)]
        : []),
      ...file.keys.map((it) => evaluate(call(object, 'addKey', recordKey(it, this.context)))),
    ];
  }

  private area(file: FileDefinition): Expression {
    return member(this.context.fileObject(file), 'area');
  }

  private itemHooks(definition: FileDefinition, file: Expression): Body {
    const { nameItem, statusItem, sizeItem, numberItem, linage, origin } = definition;
    const { context } = this;
    const hooks: Expression[] = [];
    if (nameItem && (constantNamed(nameItem, context) ?? context.declarations.names.find(nameItem, origin))) {
      hooks.push(call(file, 'takeNameFrom', supplier(textValueOf(nameItem, context), STRING)));
    }
    if (statusItem) {
      const status = freeParameter('status', STRING, context.owner.pool);
      const store = move(computedText(name(status.name)), receiverOf(statusItem, context), origin, context);
      hooks.push(call(file, 'onStatus', closure([store], [status])));
    }
    if (sizeItem && !definition.isSortFile)
      hooks.push(call(file, 'shareRecordSize', ...this.sharing(sizeItem, 'size')));
    if (numberItem && definition.organization === 'RELATIVE')
      hooks.push(call(file, 'shareRecordNumber', ...this.sharing(numberItem, 'number')));
    if (linage && !definition.isSortFile) {
      const counter = wholePlace(linage.counter, [], context);
      hooks.push(call(file, 'takeLayoutFrom', supplier(this.pageLayout(linage.clause), named('PageLayout'))));
      hooks.push(call(file, 'onLine', this.listener(counter, 'line', origin)));
    }
    return hooks.map(evaluate);
  }

  private pageLayout({ lines, parts }: ast.Linage): Expression {
    return parts.reduce(
      (layout, { kind, value }) => call(layout, LAYOUT_PARTS[kind], intOf(value, this.context)),
      create('PageLayout', intOf(lines, this.context)),
    );
  }

  /** How a file reads a numeric item, and how it sets it. */
  private sharing(item: ast.Identifier, wish: string): [supplier: Expression, listener: Expression] {
    const { context } = this;
    return [supplier(intOf(item, context), INT), this.listener(receiverOf(item, context), wish, context.at(item))];
  }

  private listener(target: Place, wish: string, origin: Position): Expression {
    const count = freeParameter(wish, INT, this.context.owner.pool);
    return closure([move(computedCount(name(count.name)), target, origin, this.context)], [count]);
  }
}
