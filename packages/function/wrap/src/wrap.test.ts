import { expect, test } from 'vitest';
import { wrap } from './wrap.js';

function report(this: unknown, ...args: unknown[]) {
  return [this, ...args];
}

test('gives the wrapper this, the value and the arguments', () => {
  expect(wrap('value', report).call('self', 1)).toEqual(['self', 'value', 1]);
});

test('gives the value when there is no wrapper', () => {
  expect(wrap('value')()).toBe('value');
});
