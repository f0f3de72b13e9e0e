import { types } from 'node:util';
import type { DeclaredExcuse } from './excuse.js';

const hasFixedLabel = ({ args: [value] }) =>
  Object.getOwnPropertyDescriptor(Object(value), Symbol.toStringTag)?.writable === false;
const withoutLabel = (method) => (value) => method(Object.fromEntries(Object.entries(value)));

export default [
  {
    kind: 'Async generators',
    methods: ['isArrayLike', 'isFunction'],
    applies: ({ args: [value] }) => types.isAsyncFunction(value) && types.isGeneratorFunction(value),
    correct: (method) => () => method(function* () {}),
  },
  {
    kind: 'Private details',
    methods: ['isArguments', 'isBoolean', 'isFunction', 'isNaN', 'isNumber', 'isString'],
    applies: hasFixedLabel,
    correct: withoutLabel,
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['toArray'],
    applies: (reference) => reference.error instanceof TypeError && hasFixedLabel(reference),
    correct: withoutLabel,
  },
  {
    kind: 'Private details',
    methods: ['toArray'],
    applies: ({ args: [value] }) => types.isStringObject(value),
    correct: (toArray) => (value) => [...toArray(value)],
  },
] satisfies DeclaredExcuse[];
