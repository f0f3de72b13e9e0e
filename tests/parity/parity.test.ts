import lodash from 'lodash';
import { describe, expect, test } from 'vitest';
import { loadMethod, methods } from '../support/library.js';
import type { Cases } from './case.js';
import { assertParity, RUNS } from './compare.js';
import type { Difference } from './differences/difference.js';

const caseFiles = import.meta.glob<Cases>('./cases/*.cases.ts', { eager: true, import: 'default' });
const differences = Object.values(
  import.meta.glob<Difference[]>('./differences/*.differences.ts', { eager: true, import: 'default' }),
).flat();

describe.each(Object.entries(caseFiles))(`%s, ${RUNS} inputs a case`, (_, cases) => {
  for (const [name, list] of Object.entries(cases)) {
    const allowed = differences.filter((entry) => entry.methods === 'all' || entry.methods.includes(name));
    [list].flat().forEach((parityCase, index) => {
      test(`${name} agrees with lodash (${index + 1})`, async () => {
        assertParity((lodash as any)[name], await loadMethod(name), parityCase, allowed);
      });
    });
  }
});

test('every method with a lodash namesake has a parity case', () => {
  const entries = Object.values(caseFiles).flatMap((cases) => Object.entries(cases));
  const covered = new Set(entries.filter(([, list]) => [list].flat().length > 0).map(([name]) => name));
  expect(
    methods.map(({ id }) => id).filter((name) => Object.hasOwn(lodash, name) && !covered.has(name)),
  ).toEqual([]);
});

test('every declared difference names real methods', () => {
  const named = differences.flatMap((entry) => (entry.methods === 'all' ? [] : entry.methods));
  expect(named.filter((name) => !methods.some(({ id }) => id === name))).toEqual([]);
});
