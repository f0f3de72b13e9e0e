import { types } from 'node:util';
import type { Difference } from './difference.js';

const isMapOrSet = (value) => types.isMap(value) || types.isSet(value);

export default [
  {
    kind: 'Map, Set and iterators as collections',
    methods: [
      'countBy',
      'each',
      'eachRight',
      'every',
      'filter',
      'find',
      'findLast',
      'flatMap',
      'flatMapDeep',
      'flatMapDepth',
      'forEach',
      'forEachRight',
      'groupBy',
      'includes',
      'invokeMap',
      'keyBy',
      'map',
      'orderBy',
      'partition',
      'reduce',
      'reduceRight',
      'reject',
      'sample',
      'sampleSize',
      'shuffle',
      'some',
      'sortBy',
    ],
    example: 'map(new Set([1, 2]), (x) => x * 2)',
    lodash: '`[]`',
    dashlet: '`[2, 4]`',
    explains: ({ args }) => isMapOrSet(args[0]),
  },
  {
    kind: 'Map, Set and iterators as collections',
    methods: ['every', 'sampleSize', 'some', 'sortBy'],
    example: '[new Set([2, 1])].map(sortBy)',
    lodash: '`[[]]`',
    dashlet: '`[[1, 2]]`',
    explains: ({ args, result }) =>
      args.length === 1 &&
      Array.isArray(args[0]) &&
      args[0].some(isMapOrSet) &&
      result?.length === args[0].length,
  },
  {
    kind: 'Map, Set and iterators as collections',
    methods: ['size'],
    example: "size(['a', 'b'].values())",
    lodash: '`0`',
    dashlet: '`2`',
  },
  {
    kind: 'Depth',
    methods: ['flatMapDeep', 'flatMapDepth'],
    example: 'flatMapDeep([1], () => nested100000Deep)',
    lodash: 'stack overflow',
    dashlet: 'the result',
  },
  {
    kind: 'Endless input',
    methods: ['flatMapDeep', 'flatMapDepth'],
    example: 'flatMapDeep([1], () => holdsItself)',
    lodash: 'stack overflow',
    dashlet: 'a TypeError that says "circular"',
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['orderBy', 'sortBy'],
    example: 'sortBy([undefined, Object.create(null)])',
    lodash: 'TypeError, as it converts the object to compare it with `undefined`',
    dashlet: 'the object, then `undefined`',
    explains: (lodash, dashlet) =>
      /^Cannot convert object to primitive/.test(lodash.error?.message) && !dashlet.error,
  },
] satisfies Difference[];
