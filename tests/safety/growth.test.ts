// These lists are too long to spread into arguments, and quadratic code could not finish them within the time limit.
import { describe, expect, test } from 'vitest';
import { loadMethod } from '../support/library.js';

const LONG = 600_000;
const MILLION = 1e6;

const upTo = (length: number) => Array.from({ length }, (_, index) => index);
const [long, million] = [upTo(LONG), upTo(MILLION)];
const evens = (list: number[]) => list.filter((n) => n % 2 === 0);
const isEven = (n: number) => n % 2 === 0;
const same = (value: unknown) => value;

/** Methods, how to call each, and the length of the result or the result itself. */
type Row = [names: string, run: (method: any) => any, gives: unknown];

const ROWS: Record<string, Row[]> = {
  'sets of a million items': [
    ['uniq sortedUniq', (method) => method(million.concat(MILLION - 1)), MILLION],
    ['union', (method) => method(million, [0, -1]), MILLION + 1],
    ['difference xor intersection', (method) => method(million, evens(million)), MILLION / 2],
    ['pullAll', (method) => method(million.slice(), evens(million)), MILLION / 2],
  ],
  'sets by an iteratee': [
    ['uniqBy sortedUniqBy', (method) => method(long, (n) => n >> 1), LONG / 2],
    ['duplicates', (method) => method(long, (n) => n >> 1), LONG / 2],
    ['unionBy', (method) => method(long, [0, -1], same), LONG + 1],
    ['differenceBy xorBy intersectionBy', (method) => method(long, evens(long), same), LONG / 2],
    ['pullAllBy', (method) => method(long.slice(), evens(long), same), LONG / 2],
  ],
  'a long list against a short one, by a comparator': [
    ['differenceWith', (method) => method(long, [0], Object.is), LONG - 1],
    ['pullAllWith', (method) => method(long.slice(), [0], isEven), LONG / 2],
    ['uniqWith', (method) => method(long, () => true), 1],
    ['unionWith intersectionWith', (method) => method(long, [0], () => true), 1],
    ['xorWith', (method) => method(long, [], () => true), 1],
  ],
  removing: [
    ['pull', (method) => method(long.map(isEven), true), LONG / 2],
    ['without', (method) => method(long.map(isEven), true), LONG / 2],
    ['remove reject filter', (method) => method(long.slice(), isEven), LONG / 2],
    ['pullAt', (method) => method(long.slice(), evens(long)), LONG / 2],
  ],
  'joining and rearranging': [
    ['flatten flattenDeep flattenDepth flatMap flatMapDeep flatMapDepth', (method) => method([long]), LONG],
    ['concat interleave', (method) => method(long, long), 2 * LONG],
    ['intercalate', (method) => method([long, long], 0), 2 * LONG + 1],
    ['intersperse', (method) => method(long, 0), 2 * LONG - 1],
    ['zip zipWith rotate shuffle sortBy orderBy sortWith toArray', (method) => method(long), LONG],
    ['unzip unzipWith', (method) => method(long.map(() => [0]))[0], LONG],
    ['move', (method) => method(long, 0, -1), LONG],
    ['sampleSize', (method) => method(long, LONG), LONG],
    ['reductions reductionsRight', (method) => method(long, same, 0), LONG],
    ['groupBy nest', (method) => method(long, isEven).true, LONG / 2],
    ['queue stack', (method) => method(long).state, LONG],
  ],
  summarising: [
    ['max maxBy', (method) => method(long), LONG - 1],
    ['min minBy product', (method) => method(long), 0],
    ['sum sumBy', (method) => method(long), (LONG * (LONG - 1)) / 2],
    ['mean meanBy median', (method) => method(long), (LONG - 1) / 2],
    ['maxKeyBy', (method) => method(new Map(long.entries())), LONG - 1],
  ],
  'long lists of keys': [
    ['at', (method) => method(long, long), LONG],
    [
      'pick omit omitDeep',
      (method) =>
        Object.keys(
          method(
            { ...upTo(LONG / 4) },
            long.map((n) => 2 * (n >> 3)),
          ),
        ),
      LONG / 8,
    ],
    ['zipObject zipObjectDeep', (method) => method(long, long)[LONG - 1], LONG - 1],
  ],
  'long lists of functions': [
    ['flow flowRight', (method) => method(long.map(() => (n) => n + 1))(0), LONG],
    ['over', (method) => method(long.map(() => same))(0), LONG],
    ['overEvery', (method) => method(long.map(() => same))(1), true],
    ['overSome', (method) => method(long.map(() => same))(0), false],
    ['cond', (method) => method(long.map(() => [same, same]))(0), undefined],
  ],
};

test('the lists are too long to spread', () => {
  expect(() => Math.max(...long)).toThrow(RangeError);
});

describe.each(Object.entries(ROWS))('%s', (_, rows) => {
  for (const [names, run, gives] of rows) {
    test.each(names.split(' '))('%s gets through', async (name) => {
      const result = run(await loadMethod(name));
      expect(Array.isArray(result) ? result.length : result).toBe(gives);
    });
  }
});

describe('two Sets in opposite order', () => {
  const SIZE = 20_000;

  // Counted, as quadratic code would finish this size, slowly.
  test.each<[string, (method: any, a: unknown, b: unknown) => unknown]>([
    ['isEqual', (method, a, b) => method(a, b)],
    ['filterBy', (method, a, b) => method([{ a }], 'a', b).length === 1],
  ])('%s reads each member a few times', async (name, run) => {
    let reads = 0;
    const members = () =>
      upTo(SIZE).map((id) => ({
        get id() {
          reads++;
          return id;
        },
      }));
    expect(run(await loadMethod(name), new Set(members()), new Set(members().reverse()))).toBe(true);
    expect(reads).toBeLessThan(10 * SIZE);
  });
});

describe.each<[string, (node: unknown, twin: unknown, root: object) => unknown]>([
  ['objects', (left, right) => ({ left, right })],
  ['arrays', (left, right) => [left, right]],
  ['Maps', (left, right) => new Map(Object.entries({ left, right }))],
  ['Sets', (left, right) => new Set([[left], [right]])],
  ['objects with a link to the root', (left, right, root) => ({ root, left, right })],
])('%s that share their children, level after level', (_, join) => {
  /** Each level has `width` nodes, which hold the first and the last of the level below. */
  function graph(levels: number, width: number, leaf: number): object {
    const root: any = {};
    let nodes: unknown[] = [{ leaf }];
    for (let level = 0; level < levels; level++)
      nodes = upTo(width).map(() => join(nodes[0], nodes.at(-1), root));
    return Object.assign(root, { top: nodes[0] });
  }

  test.each<[string, (method: any, a: object, b: object) => boolean]>([
    ['isEqual', (method, a, b) => method(a, b)],
    ['isEqualWith', (method, a, b) => method(a, b, () => undefined)],
    ['isMatch', (method, a, b) => method({ a }, { a: b })],
    ['isMatchWith', (method, a, b) => method({ a }, { a: b }, () => undefined)],
    ['matches', (method, a, b) => method({ a })({ a: b })],
    ['some', (method, a, b) => method([{ a }], ['a', b])],
  ])('%s gets through', async (name, run) => {
    const method = await loadMethod(name);
    expect(run(method, graph(40, 1, 0), graph(40, 1, 0))).toBe(true);
    expect(run(method, graph(300, 1, 0), graph(300, 2, 0))).toBe(true);
    expect(run(method, graph(40, 2, 0), graph(40, 2, 1))).toBe(false);
  });
});

test('a verdict from within a cycle is not reused once the cycle has failed', async () => {
  function owner(id: number) {
    const node: any = { part: undefined, id };
    return Object.assign(node, { part: { filler: upTo(1000), owner: node } });
  }
  const [a, b, like] = [owner(1), owner(2), owner(1)];
  const shared = () => Array(3).fill(upTo(1000));
  // `a` is first tried against `b`, in the course of which their parts seem to agree.
  const first = [shared(), new Set([a, owner(2)]), new Set([a.part])];
  const second = [shared(), new Set([b, like]), new Set([b.part])];
  expect((await loadMethod('isEqual'))(first, second)).toBe(false);
});

test('a small pattern gets through long lists that share their items', async () => {
  const lists = upTo(4).reduce<unknown>((item) => Array(2000).fill(item), 0);
  expect((await loadMethod('isMatch'))({ lists }, { lists: [[[[1]]]] })).toBe(false);
});
