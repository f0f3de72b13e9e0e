import { expect, test } from 'vitest';
import { functionalize } from './functionalize.js';

test('takes this from the first argument', () => {
  const describe = functionalize(function (this: Record<string, string>, name: string) {
    return this[name];
  });
  expect(describe({ Leonidas: 'King of Sparta', Augustus: 'First Roman Emperor' }, 'Augustus')).toBe(
    'First Roman Emperor',
  );
});

test('rejects what is not a function', () => {
  expect(() => functionalize(1 as any)).toThrow(new TypeError('Expected a function'));
});
