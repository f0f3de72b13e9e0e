import lodash from 'lodash';
import type { Observation } from '../observe.js';
import { withoutIdentities, type DeclaredExcuse } from './excuse.js';
import { replaceDeep } from './replace.js';

const RISKY = ['constructor', 'prototype', '__proto__', 'toString', 'toLocaleString', 'valueOf'];
const MARK = '§';
const PATH_WRITERS = ['set', 'setWith', 'update', 'updateWith', 'zipObjectDeep'];
const DEEP_MERGES = ['merge', 'mergeWith', 'defaultsDeep'];
const CUSTOMIZED = ['assignWith', 'assignInWith', 'extendWith', 'mergeWith', 'update', 'updateWith'];

const marked = (name) => (RISKY.includes(name) ? name + MARK : name);

/** Gives risky names harmless ones, in the data's keys and in the steps of paths that `isData` picks. */
function renaming(isData: (step: string, at: number, path: unknown[]) => boolean) {
  const markSteps = (value) => {
    if (!Array.isArray(value) || Object.isFrozen(value)) return value;
    value.forEach((step, at) => {
      if (RISKY.includes(step) && isData(step, at, value)) value[at] = marked(step);
    });
    return value;
  };
  return {
    applies: ({ argsBefore }: Observation) => RISKY.some((name) => argsBefore.includes(`"${name}"`)),
    convert: (args) => replaceDeep(args, markSteps, marked),
    blur: (text: string) => text.replaceAll(MARK, ''),
  };
}

const renamingKeys = renaming(() => false);

/** lodash's method, while some members of a prototype are replaced. */
const whilePatching =
  (prototype: object, members: object) =>
  (method) =>
  (...args) => {
    const originals = Object.keys(members).map((key) => [key, prototype[key]]);
    Object.assign(prototype, members);
    try {
      return method(...args);
    } finally {
      Object.assign(prototype, Object.fromEntries(originals));
    }
  };

/** lodash's method, whose customizer is not shown a `constructor` or `__proto__` that the target only inherits. */
const hidingInherited =
  (method) =>
  (...args) => {
    const customizer = args.at(-1);
    if (typeof customizer !== 'function') return method(...args);
    return method(...args.slice(0, -1), (current, incoming, key, target, ...rest) => {
      const isHidden = ['constructor', '__proto__'].includes(key) && !Object.hasOwn(target, key);
      return customizer(isHidden ? undefined : current, incoming, key, target, ...rest);
    });
  };

export default [
  {
    kind: 'Data under risky names',
    methods: ['pickBy', 'omitBy', 'defaults', 'transform', ...DEEP_MERGES],
    ...renamingKeys,
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['defaultsDeep'],
    applies: () => true,
    // With nothing inherited under these names, lodash sees that the target lacks them.
    correct: whilePatching(Object.prototype, {
      toString: undefined,
      toLocaleString: undefined,
      valueOf: undefined,
    }),
  },
  {
    kind: 'Built-ins stay as they were',
    methods: ['assignWith', 'assignInWith', 'extendWith'],
    applies: renamingKeys.applies,
    correct: hidingInherited,
  },
  { kind: 'Built-ins stay as they were', methods: CUSTOMIZED, ...renamingKeys },
  {
    kind: 'Data under risky names',
    methods: PATH_WRITERS,
    // A path may end in `constructor`, and go through a `prototype` that is not a function's.
    ...renaming((step, at, path) => step === 'prototype' || (at === path.length - 1 && step !== '__proto__')),
  },
  { kind: 'Data under risky names', methods: ['pick', 'omit', 'unset'], ...renaming(() => true) },
  // Only the first step can name a key of the generated data.
  { kind: 'Data under risky names', methods: ['pick', 'omit', 'unset'], ...renaming((_, at) => at === 0) },
  {
    kind: 'Data under risky names',
    methods: ['invert', 'invertBy'],
    ...renamingKeys,
    convert: (args) => replaceDeep(args, (value) => (value === '__proto__' ? marked(value) : value)),
  },
  {
    kind: 'Inputs stay as they were',
    methods: ['omit', 'pick', 'zipObjectDeep'],
    applies: ({ argsBefore, trace }) => trace.argsAfter !== argsBefore,
    keepsInput: true,
    // Our copy of an `arguments` object is a plain one.
    blur: (text) => withoutIdentities(text).replaceAll('"arguments", ', ''),
  },
  {
    kind: 'Inputs stay as they were',
    methods: ['zipObjectDeep'],
    applies: ({ args: [paths] }) =>
      lodash.some(paths, (path) => lodash.attempt(lodash.toPath, path)[1] !== undefined),
    blur: withoutIdentities,
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['omit'],
    applies: ({ argsBefore }) => argsBefore.includes('@'),
    correct:
      (omit) =>
      (object, ...args) => {
        const paths = args.flat();
        const isPastDropped = (path) =>
          typeof path === 'string' &&
          paths.some((other) => typeof other === 'string' && path.startsWith(`${other}.`));
        // A deep path, even one that is not followed, makes the result a deep copy.
        return omit(object, ...paths.map((path) => [isPastDropped(path) ? 'absent.absent' : path]));
      },
  },
  {
    kind: 'Inputs stay as they were',
    methods: DEEP_MERGES,
    applies: ({ argsBefore }) => argsBefore.includes('Buffer{'),
    // lodash copies a Buffer with `slice`, which shares memory on a Buffer and on no other typed array.
    correct: whilePatching(Buffer.prototype, { slice: Uint8Array.prototype.slice }),
  },
] satisfies DeclaredExcuse[];
