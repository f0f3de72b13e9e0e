import lodash from 'lodash';
import type { DeclaredExcuse } from './excuse.js';

const kind = 'Other crashes and lost data';

const isIndex = (path) =>
  typeof path !== 'symbol' && /^(?:0|[1-9]\d*)$/.test(lodash.attempt(String, path) as string);

export const mixesIndexesAndPaths = ({ args }) => new Set(args.slice(1).flat().map(isIndex)).size === 2;

export default [
  {
    kind,
    methods: ['pull', 'pullAll', 'pullAllBy', 'pullAllWith', 'pullAt', 'remove'],
    applies: ({ args: [list], error }) =>
      error?.name === 'TypeError' && (!Object.isExtensible(list) || ArrayBuffer.isView(list)),
    keepsInput: true,
    // lodash fails at its first removal, so its comparator has seen only the first of the pairs.
    ignoresCalls: true,
  },
  {
    kind,
    methods: ['pull'],
    // The same failure, where the method is the callback of `map`. A trial on a copy fails before anything has moved.
    applies: ({ args: [lists], error }) =>
      error?.name === 'TypeError' && Array.isArray(lists) && lists.some(ArrayBuffer.isView),
    correct:
      (pull) =>
      (list, ...values) => {
        if (lodash.isTypedArray(list)) pull(list.slice(), ...values);
        return pull(list, ...values);
      },
  },
  {
    kind,
    methods: ['pullAt'],
    applies: mixesIndexesAndPaths,
    correct:
      (pullAt) =>
      (list, ...args) => {
        const [indexes, paths] = lodash.partition(lodash.flatten(args), isIndex);
        const pulled = lodash.at(list, ...args);
        for (const path of lodash.sortBy(paths, lodash.toString).reverse()) lodash.unset(list, path);
        pullAt(list, indexes.map(Number));
        return pulled;
      },
  },
] satisfies DeclaredExcuse[];
