// Builds the workbook of the bonds case from its sheets and macros, and records what LibreOffice's VBA mode makes of it.
//
//     node test/cases/record-bonds.js
//
// It needs Debian's libreoffice-calc and python3-uno.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inLibreOffice } from '../support/libreoffice.js';

const CASE = join(import.meta.dirname, '../../cases/bonds');
const SUPPORT = join(import.meta.dirname, '../support');
const WORKBOOK = join(CASE, 'Bonds.xlsm');

const macros = readdirSync(join(CASE, 'macros')).map((file) => join(CASE, 'macros', file));
execFileSync(process.execPath, [join(SUPPORT, 'make-workbook.js'), join(CASE, 'sheets.json'), WORKBOOK, ...macros]);
const { Results } = inLibreOffice(readFileSync(WORKBOOK), 'Fitting.Main');
if (Results.A30 !== 'Done') throw new Error(`the macro did not come to its end: ${JSON.stringify(Results)}`);
writeFileSync(join(CASE, 'expected/sheets/Results.json'), `${JSON.stringify(Results, undefined, 2)}\n`);
