import lodash from 'lodash';
import { describe, expect, test } from 'vitest';
import { loadMethod, methods } from '../support/library.js';
import { DIFFERENCES } from '../../scripts/differences/index.js';
import { caseFiles } from './caseFiles.js';
import { assertParity, RUNS } from './compare.js';
import { EXCUSES, excusesFor } from './excuses/index.js';

describe.each(Object.entries(caseFiles))(`%s, ${RUNS} inputs a case`, (_, cases) => {
  for (const [name, list] of Object.entries(cases)) {
    [list].flat().forEach((parityCase, index) => {
      test(`${name} agrees with lodash (${index + 1})`, async () => {
        assertParity((lodash as any)[name], await loadMethod(name), parityCase, excusesFor(name));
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
  const named = DIFFERENCES.flatMap((entry) => (entry.methods === 'all' ? [] : entry.methods));
  expect(named.filter((name) => !methods.some(({ id }) => id === name))).toEqual([]);
});

test('every excuse rests on a declared difference of its kind, for each of its methods', () => {
  const undeclared = EXCUSES.flatMap(({ kind, methods: excused }) => {
    const declared = DIFFERENCES.filter((entry) => entry.kind === kind).flatMap((entry) => entry.methods);
    if (declared.includes('all')) return [];
    return [excused].flat().flatMap((name) => (declared.includes(name) ? [] : `${kind}: ${name}`));
  });
  expect(undeclared).toEqual([]);
});
