import { expressionsIn, partsOf } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import type { Classifier, Operation } from '../../model/declarations.js';
import type { Body, Statement, StatementOf } from '../../model/statements.js';
import { allStatements, mapBodies } from '../../model/traversal.js';
import { unsized } from '../../model/types.js';
import { initialAssignments, withInitialValuesInConstructor } from './initial-values.js';
import { local } from './nodes.js';
import { canBeOutlined, originOf, outline, type Origin } from './outlining.js';
import { inRole } from './roles.js';

/**
 * In statements and parts of expressions. Each takes at most about ten bytes of Java's 65,535 a method, and this
 * also keeps a function within what TypeScript's flow analysis follows.
 */
const LIMIT = 3000;
/** Moving less than this saves nothing. */
const WORTH_MOVING = 20;

function sizeOf(body: Body<Checked>): number {
  return allStatements(body).length + expressionsIn(body).length;
}

/** Splits every activity that is too large for one method into parts. */
export function splitLargeActivities(written: Classifier<Checked>, owner: string): Classifier<Checked> {
  // Java compiles the initial values into the constructor, where only statements can be split off.
  const hasTooMany = sizeOf(initialAssignments(written, owner)) > LIMIT;
  const classifier = hasTooMany ? withInitialValuesInConstructor(written, owner) : written;
  const operations = classifier.operations.flatMap((operation) => {
    if (!operation.body || sizeOf(operation.body) <= LIMIT) return [operation];
    const splitter = new Splitter(originOf(operation, owner));
    return [{ ...operation, body: splitter.shrink(operation.body) }, ...splitter.parts];
  });
  if (!classifier.creation) return { ...classifier, operations };
  const splitter = new Splitter(originOf(classifier.creation, owner));
  const creation = { ...classifier.creation, body: splitter.shrink(classifier.creation.body) };
  return { ...classifier, creation, operations: [...splitter.parts, ...operations] };
}

class Splitter {
  readonly parts: Operation<Checked>[] = [];
  private subjects = 0;

  constructor(private readonly origin: Origin) {}

  shrink(written: Body<Checked>): Body<Checked> {
    if (sizeOf(written) <= LIMIT) return written;
    let body: Body<Checked> = written.flatMap((it) => this.shrinkStatement(it));
    for (
      let before = Infinity, size = sizeOf(body);
      size > LIMIT && size < before;
      before = size, size = sizeOf(body)
    ) {
      body = this.moveOut(body);
    }
    return body;
  }

  private shrinkStatement(written: Statement<Checked>): Body<Checked> {
    if (sizeOf([written]) <= LIMIT) return [written];
    if (written.kind === 'switch' && written.cases.length > 1) return this.halve(written);
    const shrunk = mapBodies(written, (body) => this.shrink(body));
    return [sizeOf([shrunk]) <= LIMIT ? shrunk : mapBodies(shrunk, (body) => this.moveOut(body))];
  }

  private halve(it: StatementOf<'switch', Checked>): Body<Checked> {
    if (partsOf(it.subject).some((part) => part.kind === 'call' || part.kind === 'apply')) {
      const [name, type] = [inRole('own', `${++this.subjects}:subject`), unsized(it.subject.type)];
      return [
        { kind: 'variable', name, type, value: it.subject },
        ...this.halve({ ...it, subject: local(name, type) }),
      ];
    }
    const half = Math.ceil(it.cases.length / 2);
    const rest = this.moveOut(this.shrink([{ ...it, comments: undefined, cases: it.cases.slice(half) }]));
    const first = { ...it, cases: it.cases.slice(0, half), otherwise: rest };
    return this.shrinkStatement(first);
  }

  /** Replaces each run of statements that fits in a part by a call of that part. */
  private moveOut(body: Body<Checked>): Body<Checked> {
    const result: Statement<Checked>[] = [];
    let run: Statement<Checked>[] = [];
    let runSize = 0;
    const endRun = (): void => {
      result.push(...(runSize < WORTH_MOVING ? run : this.asPart(run)));
      [run, runSize] = [[], 0];
    };
    for (const statement of body) {
      const size = sizeOf([statement]);
      const isMovable = canBeOutlined(statement);
      if (!isMovable || runSize + size > LIMIT) endRun();
      (isMovable ? run : result).push(statement);
      runSize += isMovable ? size : 0;
    }
    endRun();
    return result;
  }

  private asPart(body: Body<Checked>): Body<Checked> {
    const { operation, call } = outline(body, this.origin, this.parts.length + 1);
    this.parts.push(operation);
    return call;
  }
}
