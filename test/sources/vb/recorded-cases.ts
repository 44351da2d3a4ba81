import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const FOLDER = join(import.meta.dirname, 'references/recorded');
const SEPARATOR = '<end of case>';
// A Double is printed with 15 digits and a Single with 7, and a date is exact to well below a second.
const TOLERANCES = { value: 1e-14, single: 1e-6, date: 1e-12 };

/** The lists that references/record.js has recorded. */
const LISTS = readdirSync(FOLDER).map((file) => ({
  name: basename(file, '.jsonl'),
  cases: readFileSync(join(FOLDER, file), 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line)),
}));

const DRIVER = `
Public Sub Main()
${LISTS.map((_, index) => `    RunList${index}`).join('\n')}
End Sub

Public Sub Show(value As Variant)
    Debug.Print TypeName(value); ":";
    If VarType(value) = vbDate Then Debug.Print CStr(CDbl(value)); Else Debug.Print "" & value;
End Sub

Public Sub EndCase(ByVal errorNumber As Long)
    If errorNumber <> 0 Then Debug.Print "Raised:" & errorNumber;
    Debug.Print "${SEPARATOR}";
    Err.Clear
End Sub

Public Function Doubles(ParamArray values()) As Double()
    Dim amounts() As Double, i As Long
    ReDim amounts(UBound(values))
    For i = 0 To UBound(values)
        amounts(i) = values(i)
    Next
    Doubles = amounts
End Function
`;

function moduleOf({ cases }, number) {
  const procedures = cases.flatMap(({ code }, index) => {
    const steps = code.split(' :: ');
    const declarations = steps.length > 1 ? ['Dim s As String, v As Variant'] : [];
    return [
      `Private Sub Case${index}()`,
      ...declarations,
      ...steps.slice(0, -1),
      `Call Show(${steps.at(-1)})`,
      'End Sub',
    ];
  });
  const calls = cases.flatMap((_, index) => [`Case${index}`, 'EndCase Err.Number']);
  const runner = [`Public Sub RunList${number}()`, 'On Error Resume Next', ...calls, 'End Sub'];
  return [cases[0].option, ...runner, ...procedures].join('\n');
}

/** A project whose Sub Main prints the outcome of every case. */
export const PROJECT = {
  'Driver.bas': DRIVER,
  ...Object.fromEntries(LISTS.map((list, index) => [`List${index}.bas`, moduleOf(list, index)])),
};

/** The cases whose printed outcome is not the recorded one. */
export function mismatchesIn(output) {
  const printed = output.split(SEPARATOR);
  return LISTS.flatMap((list) => list.cases)
    .map((recorded, index) => ({ ...recorded, printed: printed[index] ?? '' }))
    .filter((it) => !agrees(it))
    .map((it) => JSON.stringify(it));
}

function agrees({ printed, ...recorded }) {
  const [, type, text] = /^(\w+):(.*)$/s.exec(printed) ?? [];
  const isNear = (key) => Math.abs(Number(text) - recorded[key]) <= Math.abs(recorded[key]) * TOLERANCES[key];
  if ('error' in recorded) return printed === `Raised:${recorded.error}`;
  if ('null' in recorded) return type === 'Null';
  if ('date' in recorded) return type === 'Date' && isNear('date');
  if ('single' in recorded) return type === 'Single' && isNear('single');
  if ('exact' in recorded) return /^(Decimal|Currency)$/.test(type) && text === recorded.exact;
  if (typeof recorded.value === 'string') return printed === `String:${recorded.value}`;
  if (typeof recorded.value === 'boolean') return printed === `Boolean:${recorded.value ? 'True' : 'False'}`;
  return /^(Byte|Integer|Long|LongLong|Double)$/.test(type) && isNear('value');
}
