// Takes the figures of docs/performance.md: `npm run bench -- [NIST-FOLDER]`.
import { cpus } from 'node:os';
import { benchGeneratedCode } from './generated-code.js';
import { benchTool } from './tool.js';

console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}`);
await benchGeneratedCode();
benchTool({ nist: process.argv[2] });
