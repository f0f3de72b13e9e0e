import fc from 'fast-check';
import { source, step, withSteps } from '../support/chains.js';
import { assertParity } from './compare.js';
import { excusesFor } from './excuses/index.js';

export function build(_, isExplicit, value, steps) {
  return withSteps(isExplicit ? _.chain(value) : _(value), steps);
}

export const settle = (_, result) => (result instanceof _ ? ['wrapper', result.value()] : ['plain', result]);

/** Makes a check that generated chains of two libraries agree in what `finish` does with them, given `args`. */
export function chainParity(theirs, ours) {
  return (args: fc.Arbitrary<unknown>[], finish: (_: any, wrapper: any, ...rest: any[]) => unknown) => {
    const parityCase = {
      args: fc.tuple(source, fc.array(step, { maxLength: 5 }), fc.boolean(), ...args),
      run: (_, [value, steps, isExplicit, ...rest]) => finish(_, build(_, isExplicit, value, steps), ...rest),
    };
    assertParity(theirs, ours, parityCase, excusesFor('chain'));
  };
}
