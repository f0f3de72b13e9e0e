// The pages under docs/coming-from name only what exists, and the results that they state are true.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { chain } from 'dashlet';
import * as esToolkit from 'es-toolkit';
import lodash from 'lodash';
import * as remeda from 'remeda';
import { describe, expect, test } from 'vitest';
import { PEERS } from '../../bench/modern/peers.js';
import { ROOT } from '../../scripts/workspace/packages.js';
import { loadMethod, methods } from '../support/library.js';

const FOLDER = join(ROOT, 'docs', 'coming-from');
const METHODS = new Set(methods.map(({ id }) => id));
/** What a call may name besides a method. `fn` and `job` are the reader's own. */
const OTHER_FUNCTIONS = new Set(['BigInt', 'Boolean', 'String', 'require', 'fn', 'job']);
const MEMBER_OWNERS = [Array.prototype, String.prototype, Object, JSON, Promise, chain, chain([])];

/** The code in the middle column of a page's tables, one list for each row. */
function replacementsIn(page: string): string[][] {
  const rows = page.split('\n').filter((line) => line.startsWith('| `'));
  return rows.map((row) => Array.from(row.split('|')[2].matchAll(/`([^`]+)`/g), ([, code]) => code));
}

/** The names in a replacement that stand for nothing. A bare name is a method; in a call, arguments are the reader's. */
function unknownNames(code: string): string[] {
  if (/^\w+$/.test(code)) return METHODS.has(code) ? [] : [code];
  const exists = (name, isMember) =>
    isMember ? MEMBER_OWNERS.some((owner) => name in owner) : METHODS.has(name) || OTHER_FUNCTIONS.has(name);
  return Array.from(code.matchAll(/(\.?)(\w+)\(/g))
    .filter(([, dot, name]) => !exists(name, dot === '.'))
    .map(([, , name]) => name);
}

const compile = (code: string, names?: string[]) =>
  compileFunction(`return (async () => (${code}))();`, names);

async function evaluate(code: string): Promise<unknown> {
  const used = [...new Set(code.match(/\w+/g))].filter((word) => METHODS.has(word));
  return compile(code, used)(...(await Promise.all(used.map(loadMethod))));
}

test('a method or step that does not exist is noticed', () => {
  const page = '| `mapcat` | `mapcat` or `flatMap(juxt(list))` or `chain(list).unwrap().value()` | |';
  expect(replacementsIn(page).flat().flatMap(unknownNames)).toEqual(['mapcat', 'juxt', 'unwrap']);
});

describe.each(readdirSync(FOLDER))('%s', (file) => {
  const page = readFileSync(join(FOLDER, file), 'utf8');
  const rows = replacementsIn(page);

  test('gives every function a replacement that is valid JavaScript', () => {
    expect(rows.length).toBeGreaterThan(0);
    expect(rows).not.toContainEqual([]);
    for (const code of rows.flat()) expect(() => compile(code), code).not.toThrow();
  });

  test('names only methods that exist', () => {
    expect(rows.flat().flatMap(unknownNames)).toEqual([]);
  });

  const claims = Array.from(page.matchAll(/`([^`]+\))` gives `([^`]+)`/g), ([, code, result]) => [
    code,
    result,
  ]);
  test.each(claims)('%s gives %s', async (code, result) => {
    expect(await evaluate(code)).toStrictEqual(await evaluate(result));
  });
});

describe('the guide to other libraries', () => {
  const page = readFileSync(join(FOLDER, 'other-libraries.md'), 'utf8');
  const beyondLodash = (library: object) => Object.keys(library).filter((name) => !(name in lodash));

  test.each([
    ['Single-purpose packages', Object.values(PEERS)],
    ['es-toolkit', beyondLodash(esToolkit)],
    ['Remeda', beyondLodash(remeda)],
  ])('leaves out nothing of %s', (heading, names) => {
    const section = page.split('\n## ').find((text) => text.startsWith(heading));
    const listed = section.replace(/^(\|[^|]*\|).*$/gm, '$1');
    expect(names.filter((name) => !listed.includes(`\`${name}\``))).toEqual([]);
  });
});
