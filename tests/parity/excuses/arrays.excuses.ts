import lodash from 'lodash';
import type { DeclaredExcuse } from './excuse.js';

const kind = 'Other crashes and lost data';

const isIndex = (path) =>
  typeof path !== 'symbol' && /^(?:0|[1-9]\d*)$/.test(lodash.attempt(String, path) as string);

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
    methods: ['pullAt'],
    applies: ({ args }) => new Set(args.slice(1).flat().map(isIndex)).size === 2,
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
