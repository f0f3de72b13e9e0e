import fc from 'fast-check';
import { ending, source, step, withSteps } from '../../support/chains.js';
import type { Cases } from '../case.js';

// The wrappers of the whole library, implicit ones too, are compared in ../wrappers.test.ts.
export default {
  chain: {
    args: fc.tuple(source, fc.array(step, { maxLength: 5 }), ending),
    run: (chain, [value, steps, last]) => withSteps(chain(value), [...steps, last])?.valueOf(),
  },
} satisfies Cases;
