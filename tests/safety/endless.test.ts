// Circular input gives a result where there is one, and otherwise a TypeError that says "circular".
import { expect, test } from 'vitest';
import { loadMethod } from '../support/library.js';
import { chainOf } from '../support/structures.js';
import { callsWith, EVERY_FUNCTION, overflows } from './sweep.js';

function loop(): unknown[] {
  const list: unknown[] = [1];
  list.push([list]);
  return list;
}

function ring(n = 1): any {
  const node = { n, next: {} };
  node.next = node;
  return node;
}

function mapLoop(): unknown {
  const map = new Map();
  return map.set('next', new Set([map]));
}

const TEXT_METHODS =
  `toString camelCase capitalize deburr endsWith escape escapeRegExp kebabCase limitWords lowerCase
  lowerFirst pad padEnd padStart parseInt pascalCase repeat replace snakeCase split startCase startsWith template
  titleCase toLower toUpper trim trimEnd trimStart truncate unescape upperCase upperFirst uniqueId words`.split(
    /\s+/,
  );

test.each<[string, unknown[]]>([
  ['flattenDeep', []],
  ['flattenDepth', [Infinity]],
  ['flatMapDeep', []],
  ['flattenObject', []],
  ['stableStringify', []],
  ['flatMapDepth', [null, Infinity]],
  ...TEXT_METHODS.map((name): [string, unknown[]] => [name, []]),
])('%s refuses an array that holds itself', async (name, rest) => {
  const method = await loadMethod(name);
  expect(() => method(loop(), ...rest)).toThrow(TypeError);
  expect(() => method(loop(), ...rest)).toThrow(/circular/);
});

test.each<[string, (method: any, value: unknown) => any]>([
  ['cloneDeep', (method, value) => method(value)],
  ['cloneDeepWith', (method, value) => method(value, () => undefined)],
  ['mapValuesDeep', (method, value) => method(value, Number)],
  ['omitDeep', (method, value) => method(value, 'other')],
  ['omitDeepBy', (method, value) => method(value, () => false)],
  ['mergeDeep', (method, value) => method([ring(2), value])],
  ['mapKeysDeep', (method, value) => method(value, (_, key) => key)],
  ['camelCaseKeys', (method, value) => method(value)],
  ['snakeCaseKeys', (method, value) => method(value)],
  ['sortKeys', (method, value) => method(value, { deep: true })],
  ['omit', (method, value) => method({ value }, 'other.key').value],
  ['merge', (method, value) => method({}, { value }).value],
  ['mergeWith', (method, value) => method({}, { value }, () => undefined).value],
  ['defaultsDeep', (method, value) => method({}, { value }).value],
])('%s copies a cycle as a cycle', async (name, run) => {
  const original = ring();
  const copy = run(await loadMethod(name), original);
  expect(copy).not.toBe(original);
  expect(copy.next).toBe(copy);
  expect(copy.n).toBe(1);
});

test.each<[string, (method: any, a: unknown, b: unknown) => unknown]>([
  ['isEqual', (method, a, b) => method(a, b)],
  ['isEqualWith', (method, a, b) => method(a, b, () => undefined)],
  ['isMatch', (method, a, b) => method(a, b)],
  ['isMatchWith', (method, a, b) => method(a, b, () => undefined)],
  ['matches', (method, a, b) => method(a)(b)],
  ['matchesProperty', (method, a, b) => method('next', a)(b)],
  ['diff', (method, a, b) => method(a, b).length === 0],
  ['where', (method, a, b) => method([a], b).length === 1],
  ['filterBy', (method, a, b) => method([a], 'next', b).length === 1],
])('%s compares cycles', async (name, run) => {
  const method = await loadMethod(name);
  expect([run(method, ring(), ring()), run(method, ring(), ring(2))]).toEqual([true, false]);
});

test.each(['flattenObject', 'stableStringify'])(
  '%s refuses a cycle of any length, wherever it begins',
  async (name) => {
    const method = await loadMethod(name);
    for (const [lead, length] of [
      [0, 1],
      [1, 2],
      [5, 3],
      [2, 1000],
    ]) {
      const end = { n: 1, next: {} };
      end.next = chainOf(length - 1, (next) => ({ other: [{}], next }), end);
      expect(() => method(chainOf(lead, (inner) => [inner], end))).toThrow(/circular/);
    }
  },
);

test('walk and deepFreeze go round a cycle once', async () => {
  const paths = [];
  (await loadMethod('walk'))(ring(), (_, path) => paths.push(path));
  expect(paths).toEqual([[], ['n'], ['next']]);
  expect(Object.isFrozen((await loadMethod('deepFreeze'))(loop())[1])).toBe(true);
});

test.each(EVERY_FUNCTION)('%s comes to an end with a cycle in any position', async (name) => {
  const method = await loadMethod(name);
  const calls = [loop, ring, mapLoop].flatMap((make): ReturnType<typeof callsWith> => [
    ...callsWith(make),
    ['(value, value)', [make(), make()]],
    ['([value, value], value)', [[make(), make()], make()]],
  ]);
  expect(calls.filter(([, args]) => overflows(method, args)).map(([shape]) => shape)).toEqual([]);
});
