import { expect, test } from 'vitest';
import { methodize } from './methodize.js';

function report(this: unknown, ...args: unknown[]) {
  return [this, ...args];
}

test('takes the first argument from this', () => {
  const democritus = {
    name: 'Democritus',
    description: 'originator of the atomic hypothesis',
    describe: methodize((who: any) => `${who.name}: ${who.description}`),
  };
  expect(democritus.describe()).toBe('Democritus: originator of the atomic hypothesis');
});

test('calls the function on null, with the other arguments after', () => {
  expect(methodize(report).call('self', 1, 2)).toEqual([null, 'self', 1, 2]);
});

test('rejects what is not a function', () => {
  expect(() => methodize(1 as any)).toThrow(new TypeError('Expected a function'));
});
