import { createRandom, times } from '../data/random.js';
import { prose, toHtml } from '../data/text.js';

export interface GrowthCase {
  method: string;
  /** What grows. Cases that share it share a process and an input. */
  input: string;
  make: (size: number) => unknown;
  args: (input: never) => unknown[];
}

interface Item {
  id: number;
  team: number;
  score: number;
  active: boolean;
}

function makeItems(size: number, seed: number): Item[] {
  const random = createRandom(seed);
  return times(size, () => ({
    id: random.below(size),
    team: random.below(size / 100),
    score: random.below(1e6),
    active: random.chance(0.5),
  }));
}

function makeChain(size: number, wrap: (inner: unknown, level: number) => unknown): unknown {
  let chain: unknown = null;
  for (let level = 0; level < size; level++) chain = wrap(chain, level);
  return chain;
}

/** `calls` holds the arguments for each list of methods. No call may change the input. */
function growing<T>(
  input: string,
  make: (size: number) => T,
  calls: Record<string, (input: T) => unknown[]>,
): GrowthCase[] {
  return Object.entries(calls).flatMap(([methods, args]) =>
    methods.split(' ').map((method) => ({ method, input, make, args })),
  );
}

const pair =
  <T>(make: (size: number, seed: number) => T) =>
  (size: number): [T, T] => [make(size, 1), make(size, 2)];
const twins =
  <T>(make: (size: number) => T) =>
  (size: number): [T, T] => [make(size), make(size)];
const makeIds = (size: number, seed: number): number[] => makeItems(size, seed).map(({ id }) => id);
const makeText = (size: number, foreignShare: number): string => prose(createRandom(1), size, foreignShare);
const asDefault = (): undefined => undefined;

const TEXT_CALLS = {
  'camelCase snakeCase kebabCase startCase lowerCase upperCase words deburr escape escapeRegExp capitalize': (
    text: string,
  ) => [text],
  truncate: (text: string) => [text, { length: text.length >> 1, separator: /,? +/ }],
  pad: (text: string) => [text, text.length * 2, '-='],
  split: (text: string) => [text, ' '],
};

export const GROWTH_CASES: GrowthCase[] = [
  ...growing('records', pair(makeItems), {
    'map flatMap keyBy uniqBy sumBy maxBy': ([items]) => [items, 'id'],
    'groupBy countBy': ([items]) => [items, 'team'],
    'filter reject partition': ([items]) => [items, { active: true }],
    'find findLast some': ([items]) => [items, { id: -1 }],
    'every forEach': ([items]) => [items, (item: Item) => item.id >= 0],
    reduce: ([items]) => [items, (total: number, item: Item) => total + item.score, 0],
    sortBy: ([items]) => [items, 'score'],
    orderBy: ([items]) => [items, ['team', 'score'], ['asc', 'desc']],
    'unionBy differenceBy intersectionBy xorBy': (lists) => [...lists, 'id'],
    'chunk sampleSize': ([items]) => [items, 4],
    shuffle: ([items]) => [items],
    zip: (lists) => lists,
  }),
  ...growing('numbers', pair(makeIds), {
    'uniq sum': ([ids]) => [ids],
    includes: ([ids]) => [ids, -1],
    'union difference intersection xor': (lists) => lists,
  }),
  ...growing(
    'records in a tree',
    twins((size) => ({ items: makeItems(size, 1) })),
    {
      cloneDeep: ([tree]) => [tree],
      cloneDeepWith: ([tree]) => [tree, asDefault],
      isEqual: (trees) => trees,
      isEqualWith: (trees) => [...trees, asDefault],
      'merge defaultsDeep': (trees) => [{}, ...trees],
      mergeWith: (trees) => [{}, ...trees, asDefault],
    },
  ),
  ...growing(
    'levels of objects',
    twins((size) => makeChain(size, (next, level) => ({ level, next }))),
    {
      cloneDeep: ([chain]) => [chain],
      'isEqual isMatch': (chains) => chains,
      merge: ([chain]) => [{}, chain],
    },
  ),
  ...growing('levels of lists', (size) => makeChain(size, (next, level) => [level, next]), {
    flattenDeep: (chain) => [chain],
  }),
  ...growing('short lists', (size) => times(size, (index) => [index, [index]]), {
    'flatten flattenDeep': (lists) => [lists],
  }),
  ...growing(
    'Set members, reversed',
    (size) => [new Set(times(size, (index) => index)), new Set(times(size, (index) => size - 1 - index))],
    {
      isEqual: (sets) => sets,
    },
  ),
  ...growing('keys', (size) => Object.fromEntries(times(size, (index) => [`key${index}`, index])), {
    'mapValues pickBy': (object) => [object, (value: number) => value % 2],
    omit: (object) => [object, 'key0'],
  }),
  ...growing('ASCII words', (size) => makeText(size, 0), TEXT_CALLS),
  ...growing('accented words', (size) => makeText(size, 0.1), TEXT_CALLS),
  ...growing('escaped words', (size) => toHtml(makeText(size, 0)), { unescape: (text) => [text] }),
  ...growing('spaces', (size) => `${' '.repeat(size)}1${' '.repeat(size)}2${' '.repeat(size)}`, {
    'trim trimEnd toNumber': (text) => [text],
  }),
];
