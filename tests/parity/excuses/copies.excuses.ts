import { isReactive } from 'vue';
import type { DeclaredExcuse } from './excuse.js';
import { replaceDeep } from './replace.js';

const isReactiveCollection = (value: unknown) =>
  isReactive(value) && (value instanceof Map || value instanceof Set);

/** A real Map or Set with the same members, which snapshots write out as they do Vue's. */
function withoutProxy(value: any): unknown {
  if (!isReactiveCollection(value)) return value;
  return Object.defineProperty(new value.constructor(value), '__v_isReactive', { value: true });
}

export default [
  {
    kind: 'Other crashes and lost data',
    methods: ['clone', 'cloneWith', 'cloneDeep', 'cloneDeepWith', 'matches', 'matchesProperty', 'iteratee'],
    applies: ({ argsBefore }) => /\b(?:Map|Set)\{[^}]/.test(argsBefore),
    convert: (args) => replaceDeep(args, withoutProxy),
  },
] satisfies DeclaredExcuse[];
