import { expect, test } from 'vitest';
import { bound } from './bound.js';

test('binds a method to its object', () => {
  const aristotle = {
    name: 'Aristotle',
    telos: 'flourishing',
    stateTelos() {
      return `${this.name}'s telos is ${this.telos}`;
    },
  };
  expect(bound(aristotle, 'stateTelos')()).toBe("Aristotle's telos is flourishing");
});

test('keeps the method that was there at first', () => {
  const object = { double: (n: number) => n * 2 };
  const made = bound(object, 'double');
  object.double = () => 0;
  expect(made(2)).toBe(4);
});

test.each([[{ run: 1 }], [null]])('names the key that holds no function in %j', (object) => {
  expect(() => bound(object as any, 'run')).toThrow(new TypeError('Expected a function at the key "run"'));
});
