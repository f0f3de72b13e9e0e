import fc from 'fast-check';
import { expect, test } from 'vitest';
import { snapshot } from '../../../tests/parity/snapshot.js';
import { anything, json, recordOf } from '../../../tests/support/values.js';
import { keysToMerge, mergeKeys } from './general.js';
import { mergePlain } from './plain.js';

const record = recordOf(fc.oneof(json, recordOf(json), anything));

/** The target and source after a merge, with the objects that were passed in marked. */
function after(pair: any[], merge: (target: any, source: any) => void) {
  const inputs = new Map();
  snapshot(pair, inputs, true);
  merge(pair[0], pair[1]);
  return snapshot(pair, inputs);
}

test.each(['replace', 'keep'] as const)('the short path agrees with the general one, told to %s', (rule) => {
  for (const [first, second] of fc.sample(fc.clone(fc.tuple(record, record), 2), {
    seed: 1,
    numRuns: 1000,
  })) {
    const short = after(first, (target, source) => mergePlain(target, source, rule));
    const general = after(second, (target, source) =>
      mergeKeys(target, source, keysToMerge(target, source), rule, new Map()),
    );
    expect(short).toBe(general);
  }
});
