import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readDoc } from '../workspace/jsdoc.js';
import { readOverloads } from './declared.js';
import { docFaults } from './docFaults.js';

const folder = mkdtempSync(join(tmpdir(), 'dashlet-docs-'));
afterAll(() => rmSync(folder, { recursive: true }));

const COMPLETE = `/**
 * Repeats a text.
 *
 * @param text What to write again
 *   and again.
 * @param [options] How to join the copies.
 * @param [options.gap] What goes between two copies. By default, nothing.
 * @param extras More pieces, added at the end.
 * @returns The longer text.
 * @see trim
 * @keywords say again, copy
 */
export function echo(text: string, key: number, collection: object): string;
export function echo(text: string, options: { gap?: string }, first: string, second: string): string;
export function echo(text: string, options?: { gap?: string }, ...extras: string[]): string;
export function echo(...all: unknown[]): string { return ''; }`;

const entry = join(folder, 'echo.ts');
const method = { kind: 'method', id: 'echo', entry };
writeFileSync(entry, COMPLETE);
const overloads = readOverloads([method]).get('echo');

function faultsOf(source) {
  writeFileSync(entry, source);
  return docFaults(readDoc(method), overloads, ['trim']);
}

test('a complete comment passes, without the guard or the names that a rest parameter stands for', () => {
  expect(faultsOf(COMPLETE)).toEqual([]);
  expect(readDoc(method)).toMatchObject({ related: ['trim'], keywords: ['say again', 'copy'] });
  expect(readDoc(method).parameters.slice(0, 2)).toEqual([
    { name: 'text', isOptional: false, description: 'What to write again and again.' },
    { name: 'options', isOptional: true, description: 'How to join the copies.' },
  ]);
});

test.each([
  [/ \* @param \[options\.gap.*\n/, '', ['"options.gap" has no @param']],
  ['@param text', '@param word', ['"text" has no @param', '@param word is in no signature']],
  ['How to join the copies.', 'The options to use.', ['@param options says no more than its name']],
  [/ \* @returns.*\n/, '', ['there is no @returns']],
  [/ \* @keywords.*\n/, '', ['there is no @keywords']],
  ['@see trim', '@see trimm', ['@see trimm is not a method']],
])('replacing %s with "%s" is a fault', (from, to, faults) => {
  expect(faultsOf(COMPLETE.replace(from, to))).toEqual(faults);
});
