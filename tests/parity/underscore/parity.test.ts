import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import ours, * as named from 'dashlet/underscore';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import type { Cases } from '../case.js';
import { assertParity } from '../compare.js';
import { differences } from './differences.js';
import { excuses } from './excuses.js';

const caseFiles = import.meta.glob<Cases>('./*.cases.ts', { eager: true, import: 'default' });
const { poolSize } = Buffer;
let theirs: any;

beforeAll(() => {
  // Two copies of a pooled Buffer differ in their inherited `offset`, which `extend` and its like copy.
  Buffer.poolSize = 0;
  // Underscore keeps the `Date.now` that it finds when it loads, so it gets a copy of its own under the fake clock.
  vi.useFakeTimers();
  const require = createRequire(import.meta.url);
  const file = require.resolve('underscore/underscore-umd.js');
  theirs = require(file);
  delete require.cache[file];
});

afterAll(() => {
  vi.useRealTimers();
  Buffer.poolSize = poolSize;
});

/** Each function's names, as one text. */
function aliasesIn(library: any) {
  const names = Object.keys(library).filter(
    (name) => typeof library[name] === 'function' && library[name] !== library,
  );
  return [
    ...new Set(
      names.map((name) =>
        names
          .filter((other) => library[other] === library[name])
          .sort()
          .join(),
      ),
    ),
  ].sort();
}

describe.each(Object.entries(caseFiles))('%s', (_, cases) => {
  for (const [name, list] of Object.entries(cases)) {
    const allowed = excuses.filter(({ methods }) => methods.includes(name));
    [list].flat().forEach((parityCase, index) => {
      test(`${name} agrees with Underscore (${index + 1})`, () => {
        const [expected, actual] = [theirs, ours].map((library) =>
          'whole' in parityCase ? library : library[name],
        );
        assertParity(expected, actual, parityCase, allowed);
      });
    });
  }
});

test('_, its wrappers and the named exports have the names that Underscore has', async () => {
  const module = await import('underscore');
  expect(Object.keys(ours).sort()).toEqual(Object.keys(module.default).sort());
  expect(Object.keys(ours.prototype).sort()).toEqual(Object.keys(module.default.prototype).sort());
  expect(Object.keys(named).sort()).toEqual(Object.keys(module).sort());
  expect([ours.VERSION, ours.templateSettings]).toEqual([theirs.VERSION, theirs.templateSettings]);
});

test('the same names are aliases of each other', () => {
  expect(aliasesIn(ours)).toEqual(aliasesIn(theirs));
});

test('every function has a parity case, under one of its names', () => {
  const covered = Object.values(caseFiles).flatMap((cases) => Object.keys(cases));
  expect(
    aliasesIn(theirs).filter((names) => !names.split(',').some((name) => covered.includes(name))),
  ).toEqual([]);
});

test('docs/underscore.md lists each declared difference, and no other', () => {
  const page = readFileSync(new URL('../../../docs/underscore.md', import.meta.url), 'utf8');
  const rows = page
    .split('## Differences')[1]
    .split('\n## ')[0]
    .match(/^\|.*\|$/gm)!
    .slice(2);
  expect(
    rows.map((row) =>
      row
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    ),
  ).toEqual(
    differences.map(({ kind, example, underscore, dashlet }) => [
      kind,
      `\`${example}\``,
      underscore,
      dashlet,
    ]),
  );
});
