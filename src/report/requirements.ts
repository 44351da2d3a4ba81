import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isMap, isScalar, isSeq, LineCounter, parseDocument, stringify, type Document } from 'yaml';
import * as z from 'zod';
import { DiagnosticError, errorAt } from '../model/diagnostic.js';
import { readModelLines } from '../workspace/model-files.js';
import { writeAtomically } from '../workspace/atomic-writes.js';
import type { Rule } from './rules/rule.js';

export const REQUIREMENTS_FILE = 'requirements.yaml';

const NAME = z.union([z.string(), z.number()]).transform(String);
const LINK = z.union([
  z.string().transform((id) => ({ id, fingerprint: undefined, text: undefined })),
  z.strictObject({ id: z.string(), fingerprint: NAME.optional(), text: z.string().optional() }),
]);
const FUNCTION = z.strictObject({
  name: NAME,
  description: z.string().nullish(),
  state: z
    .string()
    .toLowerCase()
    .pipe(z.enum(['open', 'questioned', 'confirmed']))
    .default('open'),
  rules: z.array(LINK).nullish(),
  operations: z.array(z.string()).nullish(),
  get functions() {
    return z.array(FUNCTION).nullish();
  },
});
const FILE = z.strictObject({ format: z.literal(1).default(1), functions: z.array(FUNCTION).nullish() });

type Written = z.infer<typeof FUNCTION>;

interface RuleLink {
  readonly id: string;
  /** Missing where the id is no longer that of a rule. */
  readonly rule?: Rule;
  /** What the rule said when it was confirmed, if it has changed or gone since. */
  readonly confirmedAs?: string;
}

export interface BusinessFunction {
  readonly name: string;
  readonly description?: string;
  readonly state: Written['state'];
  readonly depth: number;
  readonly rules: readonly RuleLink[];
  readonly operations: readonly string[];
}

const INTRODUCTION = `# What the business needs, as a tree of functions. Each has a name, and any of:
#   description, state (open, questioned or confirmed), rules (their ids), operations (PROGRAM.operation), functions.
# amdre notes what each rule of a confirmed function says, and reports when that changes.
`;

/** Gives the functions with each before those below it. A first run writes one for each program. */
export function readRequirements(
  workspace: string,
  programs: readonly string[],
  rules: ReadonlyMap<string, Rule>,
): BusinessFunction[] {
  const path = join(workspace, REQUIREMENTS_FILE);
  if (!existsSync(path))
    writeAtomically(
      path,
      INTRODUCTION + stringify({ format: 1, functions: programs.map((name) => ({ name, state: 'open', rules: [] })) }),
    );
  const lineCounter = new LineCounter();
  const document = parseDocument(readModelLines(path).join('\n'), { lineCounter, prettyErrors: false });
  const refuse = (message: string, offset = 0): never => {
    const { line, col: column } = lineCounter.linePos(offset);
    throw new DiagnosticError(errorAt(undefined, `${path}:${line}:${column}: ${message}`));
  };
  const [fault] = document.errors;
  if (fault) refuse(fault.message, fault.pos[0]);
  const { data, error } = FILE.safeParse(document.toJS() ?? {});
  const [issue] = error?.issues ?? [];
  if (!data) {
    const node: unknown =
      document.getIn(issue?.path ?? [], true) ?? document.getIn(issue?.path.slice(0, -1) ?? [], true);
    return refuse(
      `${issue?.path.findLast((it) => typeof it === 'string') ?? 'the file'}: ${issue?.message}`,
      isScalar(node) || isMap(node) || isSeq(node) ? node.range?.[0] : 0,
    );
  }
  const before = String(document);
  const functions = flattened(data.functions ?? [], ['functions'], document, rules);
  if (String(document) !== before) writeAtomically(path, document.toString({ lineWidth: 0 }));
  return functions;
}

function flattened(
  all: readonly Written[],
  at: readonly (string | number)[],
  document: Document,
  rules: ReadonlyMap<string, Rule>,
): BusinessFunction[] {
  return all.flatMap(({ name, description, state, rules: links, operations, functions }, index) => {
    const own = (links ?? []).map(({ id, fingerprint, text = '' }, place): RuleLink => {
      const rule = rules.get(id);
      if (state === 'confirmed' && rule && fingerprint === undefined) {
        const list: unknown = document.getIn([...at, index, 'rules'], true);
        if (isSeq(list)) list.flow = false;
        document.setIn(
          [...at, index, 'rules', place],
          document.createNode({ id, fingerprint: rule.fingerprint, text: rule.text }),
        );
      }
      return {
        id,
        rule,
        confirmedAs:
          state === 'confirmed' && fingerprint !== undefined && fingerprint !== rule?.fingerprint ? text : undefined,
      };
    });
    const depth = (at.length - 1) / 2;
    return [
      { name, description: description ?? undefined, state, depth, rules: own, operations: operations ?? [] },
      ...flattened(functions ?? [], [...at, index, 'functions'], document, rules),
    ];
  });
}
