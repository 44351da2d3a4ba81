import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { convertData } from '../../src/data/conversion.js';
import { folderWith } from '../support/workspace.js';

export const hex = (text) => Buffer.from(text.replace(/\s/g, ''), 'hex');

/** Converts in this process. Each message comes without the input's path. */
export async function attempt(copybook, content, from, to, options = {}) {
  const folder = folderWith({ 'record.cpy': copybook, in: content });
  const [input, output] = [join(folder, 'in'), join(folder, 'out')];
  const { diagnostics } = await convertData(input, output, {
    copybook: join(folder, 'record.cpy'),
    from,
    to,
    ...options,
  });
  const messages = (severity) =>
    diagnostics.filter((it) => it.severity === severity).map((it) => it.message.replace(`${input}, `, ''));
  expect(readdirSync(folder).filter((it) => it.includes('amdre-new'))).toEqual([]);
  return {
    bytes: existsSync(output) ? readFileSync(output) : undefined,
    errors: messages('error'),
    warnings: messages('warning'),
  };
}

export async function converted(...args) {
  const { bytes, errors } = await attempt(...args);
  expect(errors).toEqual([]);
  return bytes;
}

export async function refusal(...args) {
  const { bytes, errors } = await attempt(...args);
  expect(bytes).toBeUndefined();
  return errors.join('\n');
}

/** Checks that both text forms, and one after the other, lead back to the bytes. Gives the JSON lines. */
export async function roundTrip(copybook, bytes, form, options = {}) {
  const codePage = form.startsWith('mainframe') ? 'ibm037' : undefined;
  const step = (content, from, to) => converted(copybook, content, from, to, { codePage, ...options });
  const [json, csv] = [await step(bytes, form, 'jsonl'), await step(bytes, form, 'csv')];
  expect((await step(json, 'jsonl', form)).toString('hex')).toBe(bytes.toString('hex'));
  expect((await step(csv, 'csv', form)).toString('hex')).toBe(bytes.toString('hex'));
  expect(String(await step(csv, 'csv', 'jsonl'))).toBe(String(json));
  return String(json).trimEnd().split('\n');
}
