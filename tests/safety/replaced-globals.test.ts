import { afterEach, expect, test, vi } from 'vitest';
import { loadMethod } from '../support/library.js';
import { getterOf } from '../../internal/tag/src/index.js';

afterEach(() => void vi.unstubAllGlobals());

test.each(['Map', 'Set', 'ArrayBuffer', 'RegExp', 'Date'])(
  'a real %s is recognised where a shim has put a subclass in the global',
  async (name) => {
    const isKind = await loadMethod(`is${name}`);
    const Kind = globalThis[name];
    const value = new Kind();
    vi.stubGlobal(name, class extends Kind {});
    const answers = [isKind(value), isKind({})];
    vi.unstubAllGlobals();
    expect(answers).toEqual([true, false]);
  },
);

test('the getter that such a check takes as it loads is found through a subclass', () => {
  expect(getterOf(class extends Set {}, 'size').call(new Set([1, 2]))).toBe(2);
});
