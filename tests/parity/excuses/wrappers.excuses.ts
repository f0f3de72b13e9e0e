// lodash fuses wrappers, and steps of a chain, that lie side by side. With something between them, it does not.
import { failedWith, type DeclaredExcuse } from './excuse.js';

const FILTERS = ['filter', 'reject', 'compact', 'takeWhile', 'dropWhile'];

export default [
  {
    kind: 'Other crashes and lost data',
    methods: ['chain'],
    applies({ args: [, steps] }) {
      const names = steps.map(([name]) => name);
      const filterAt = names.findIndex((name) => FILTERS.includes(name));
      return filterAt >= 0 && names.slice(filterAt).some((name) => ['take', 'slice', 'tail'].includes(name));
    },
    rerun:
      (run) =>
      (method, [value, steps, ...rest]) =>
        run(method, [value, steps.flatMap((step) => [step, ['thru', [(each) => each]]]), ...rest]),
  },
  {
    kind: 'Private details',
    methods: ['bind', 'curry', 'curryRight', 'partial', 'partialRight', 'ary', 'flip', 'rearg'],
    applies: ({ args: [inner, outer] }) =>
      Array.isArray(inner) && typeof outer?.name === 'string' && 'count' in outer,
    rerun:
      (run) =>
      (method, [inner, ...rest]) =>
        run(method, [inner.flatMap((layer) => [layer, { name: 'opaque' }]), ...rest]),
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['mixin'],
    applies: failedWith(/^Cannot set properties of undefined/),
    // A function's `prototype` is not enumerable, and so is left out of the trace.
    rerun: (run) => (method, args) => {
      Object.defineProperty(args[1][0], 'prototype', { value: {} });
      return run(method, args);
    },
  },
] satisfies DeclaredExcuse[];
