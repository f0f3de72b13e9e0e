import { expect, test, vi } from 'vitest';
import { cond } from './cond.js';

function report(this: unknown, ...args: unknown[]) {
  return [this, ...args];
}

test('runs the first action whose test passes, and asks no further', () => {
  const later = vi.fn();
  const made = cond<any, string>([
    [['kind', 'a'], () => 'pair'],
    [{ kind: 'b' }, () => 'pattern'],
    ['kind', () => 'path'],
    [later, () => 'never'],
  ]);
  expect(['a', 'b', 'c'].map((kind) => made({ kind }))).toEqual(['pair', 'pattern', 'path']);
  expect(later).not.toHaveBeenCalled();
});

test('passes on this and every argument', () => {
  expect(cond([[report, report]]).call('self', 1, 2)).toEqual(['self', 1, 2]);
});

test('gives undefined when nothing passes', () => {
  expect([cond([[() => false, () => 1]])(), cond(null)(1)]).toEqual([undefined, undefined]);
});

test('rejects what is not a function', () => {
  expect(() => cond([[String, 1 as any]])).toThrow(new TypeError('Expected a function'));
});
