import { join } from 'node:path';
import { URI } from 'langium';
import { DiagnosticSeverity, Range, type Diagnostic } from 'vscode-languageserver';
import type { System } from '../analysis/system.js';
import type { Flaw } from '../flaws/flaw.js';
import type { Position } from '../model/diagnostic.js';
import type { Element } from '../model/element.js';
import { elementsOf } from '../refactorings/data/elements.js';
import { nodesIn } from '../refactorings/shared/nodes.js';
import { teamFlawsOf } from '../workspace/flaws.js';
import { withoutOrigins } from '../workspace/model-files.js';
import { readSettings, SETTINGS_FILE } from '../workspace/settings.js';
import { checked, type Snapshot } from './snapshot.js';

const SOURCE = 'amdre';
const FAULTY_WORDS = /^('([^'\\]|\\.)*'|[\w`]+((\.|::|->)[\w`]+)*|\S)/;
const REST_OF_LINE = /^.*\S/;

export interface Finding {
  readonly uri: string;
  readonly diagnostic: Diagnostic;
  readonly flaw?: Flaw;
}

/** The errors of a model, or its flaws if it has none. */
export function findingsOf(snapshot: Snapshot): Finding[] {
  const { system, diagnostics } = snapshot.derive(checked);
  const errors = diagnostics.map(({ severity, code, message, position }) =>
    located(snapshot, position, FAULTY_WORDS, {
      severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
      code,
      message,
    }),
  );
  return system ? [...errors, ...flawsOf(snapshot, system)] : errors;
}

/** For what has no place of its own. */
export function failureIn(uri: URI, code: string, message: string): Finding {
  const range = Range.create(0, 0, 0, 0);
  return {
    uri: uri.toString(),
    diagnostic: { range, severity: DiagnosticSeverity.Error, source: SOURCE, code, message },
  };
}

function flawsOf(snapshot: Snapshot, system: System): Finding[] {
  const { workspace = '' } = snapshot.home;
  let settings;
  try {
    settings = workspace ? readSettings(workspace) : {};
  } catch (thrown) {
    return [failureIn(URI.file(join(workspace, SETTINGS_FILE)), 'invalid', (thrown as Error).message)];
  }
  return teamFlawsOf(system, settings).map((flaw) => ({
    flaw,
    ...located(snapshot, writtenPlaceOf(flaw, system), REST_OF_LINE, {
      severity: DiagnosticSeverity.Warning,
      code: flaw.code,
      message: `${flaw.element} ${flaw.message}`,
    }),
  }));
}

function writtenPlaceOf({ position, element }: Flaw, system: System): Position | undefined {
  const place = position && system.derive(writtenPlacesOf).get(position);
  if (place) return place;
  const named = system.derive(elementsOf).get(element);
  if (!named || !('owner' in named)) return undefined;
  return ((named.kind === 'member' && named.declaration) || named.owner.classifier).position;
}

/** A flaw holds the very origin or position of an element. Equal origins can belong to different elements. */
function writtenPlacesOf(system: System): ReadonlyMap<Position, Position> {
  const places = new Map<Position, Position>();
  for (const { origin, position } of nodesIn(system.packages) as Element[])
    if (position) places.set(position, position).set(origin ?? position, position);
  return places;
}

function linesOf({ files }: Snapshot): ReadonlyMap<string, { uri: string; lines: readonly string[] }> {
  return new Map(files.map(({ name, uri, text }) => [name, { uri: uri.toString(), lines: text.split(/\r?\n/) }]));
}

/** A position is only a start, so `extent` tells how much to mark. */
function located(
  snapshot: Snapshot,
  position: Position | undefined,
  extent: RegExp,
  rest: Omit<Diagnostic, 'range'>,
): Finding {
  const file = position && snapshot.derive(linesOf).get(position.file);
  const [line, start] = file ? [position.line - 1, position.column - 1] : [0, 0];
  const marked = extent.exec(withoutOrigins(file?.lines[line] ?? '').slice(start))?.[0] ?? '';
  return {
    uri: file?.uri ?? String(snapshot.files[0]?.uri),
    diagnostic: { ...rest, source: SOURCE, range: Range.create(line, start, line, start + marked.length) },
  };
}
