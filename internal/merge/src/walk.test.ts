import fc from 'fast-check';
import { expect, test } from 'vitest';
import { snapshot } from '../../../tests/parity/snapshot.js';
import { anything, json, recordOf } from '../../../tests/support/values.js';
import { firstLevel, mergeSources } from './merge.js';
import { mergeLevel, mergeOnList } from './walk.js';

const record = recordOf(fc.oneof(json, recordOf(json), anything));

/** The target and source after a merge, with the objects that were passed in marked. */
function after(pair: any[], merge: (target: any, source: any) => void) {
  const inputs = new Map();
  snapshot(pair, inputs, true);
  merge(pair[0], pair[1]);
  return snapshot(pair, inputs);
}

test.each([
  ['replace', 'replace'],
  ['keep', 'keep'],
  ['ask', (_, incoming, key, target, source, parents) => (parents.size === 2 ? [key, incoming] : undefined)],
] as const)('recursion agrees with the work list, told to %s', (_, policy) => {
  for (const [first, second] of fc.sample(fc.clone(fc.tuple(record, record), 2), { seed: 1, numRuns: 700 })) {
    const recursive = after(first, (target, source) => mergeLevel(firstLevel(target, source, policy), 0));
    expect(recursive).toBe(
      after(second, (target, source) => mergeOnList(firstLevel(target, source, policy))),
    );
  }
});

test('a cycle is closed across the depth at which the work list takes over', () => {
  const source: any = { top: {} };
  let last = source.top;
  for (let depth = 0; depth < 50; depth++) last = last.next = {};
  last.back = source.top;
  const { top } = mergeSources({}, [source], 'replace') as any;
  let copy = top;
  while (copy.next) copy = copy.next;
  expect(copy).not.toBe(last);
  expect(copy.back).toBe(top);
});
