import { expect, test } from 'vitest';
import { bindAll } from './bindAll.js';

function report(this: unknown, ...args: unknown[]) {
  return [this, ...args];
}

test('binds own and inherited methods by key, and no others', () => {
  const id = Symbol('id');
  const object = Object.assign(Object.create({ inherited: report }), {
    'a.b': report,
    [id]: report,
    other: report,
  });
  expect(bindAll(object, 'inherited', ['a.b', id])).toBe(object);
  for (const key of ['inherited', 'a.b', id]) expect(object[key].call(null)[0]).toBe(object);
  expect(object.other).toBe(report);
  expect(Object.getPrototypeOf(object).inherited).toBe(report);
});

test('leaves a frozen object as it is', () => {
  expect(bindAll(Object.freeze({ report }), 'report').report).toBe(report);
});

test('never changes a prototype', () => {
  const target = bindAll(() => {}, '__proto__');
  expect(Object.getPrototypeOf(target)).toBe(Function.prototype);
});

test('rejects what is not a function', () => {
  expect(() => bindAll({}, 'missing')).toThrow(new TypeError('Expected a function'));
});
