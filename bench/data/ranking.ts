import downloads from './downloads.json' with { type: 'json' };

/** Methods, from the most monthly npm downloads of their lodash.* package to the fewest. */
export const RANKING: readonly string[] = Object.entries(downloads)
  .sort(([, a], [, b]) => b - a)
  .map(([method]) => method);

/** The methods whose bytes and load time are compared. */
export const TOP_30: readonly string[] = RANKING.slice(0, 30);

/** The 30 most downloaded methods, and the path, set, number and shorthand methods that go with them. */
export const CORE: readonly string[] = [
  ...TOP_30,
  ...'omit toPath pick set has unset xor xorBy xorWith unescape toNumber parseInt isNaN'.split(' '),
  ...'sum sumBy add iteratee property matches matchesProperty'.split(' '),
];
