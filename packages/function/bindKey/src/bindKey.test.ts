import { expect, test } from 'vitest';
import { bindKey } from './bindKey.js';

function report(this: unknown, ...args: unknown[]) {
  return [this, ...args];
}

test('finds a method that is defined later', () => {
  const object: any = {};
  const made: any = bindKey(object, 'run', bindKey.placeholder, 2);
  object.run = report;
  expect(made(1, 3)).toEqual([object, 1, 2, 3]);
});

test('takes a symbol, and constructs with new', () => {
  expect([...bindKey([1, 2], Symbol.iterator)()]).toEqual([1, 2]);
  expect(new (bindKey({ Date }, 'Date', 5) as any)()).toEqual(new Date(5));
});

test('names the key that holds no function', () => {
  expect(bindKey({}, 'run')).toThrow(new TypeError('The bound key "run" holds no function'));
});

test.each([0, 1, 2, 3])('puts %i preset arguments first', (count) => {
  const object = { report };
  const preset = [undefined, 1.5, 'c'].slice(0, count);
  const made: any = bindKey(object, 'report', ...preset);
  expect(made()).toStrictEqual([object, ...preset]);
  expect(made(1, 2)).toStrictEqual([object, ...preset, 1, 2]);
});

test('fills a placeholder that stands alone', () => {
  const object = { report };
  expect((bindKey(object, 'report', bindKey.placeholder) as any)(1, 2)).toEqual([object, 1, 2]);
});
