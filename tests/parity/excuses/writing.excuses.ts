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

/** Gives Buffers a prototype in which these of their enumerable methods are renamed. */
function renamingInBuffers(...names: string[]): DeclaredExcuse {
  const prototype = Object.create(Buffer.prototype, { constructor: { value: Buffer } });
  for (const key of Object.keys(Buffer.prototype)) {
    const property = Object.getOwnPropertyDescriptor(Buffer.prototype, key)!;
    const isRenamed = names.includes(key);
    Object.defineProperty(prototype, key, { ...property, enumerable: !isRenamed });
    if (isRenamed) Object.defineProperty(prototype, marked(key), property);
  }
  return {
    kind: 'Other crashes and lost data',
    methods: ['defaultsDeep'],
    applies: ({ argsBefore }) => argsBefore.includes('Buffer{'),
    convert: (args) =>
      replaceDeep(args, (value) =>
        Buffer.isBuffer(value) ? Object.setPrototypeOf(value, prototype) : value,
      ),
    blur: renamingKeys.blur,
  };
}

/** lodash's method, while the `slice` that it copies a Buffer with does copy. */
const copyingBuffers =
  (method) =>
  (...args) => {
    const { slice } = Buffer.prototype;
    Buffer.prototype.slice = Uint8Array.prototype.slice;
    try {
      return method(...args);
    } finally {
      Buffer.prototype.slice = slice;
    }
  };

export default [
  {
    kind: 'Data under risky names',
    methods: ['pickBy', 'omitBy', 'defaults', 'transform', ...DEEP_MERGES],
    ...renamingKeys,
  },
  renamingInBuffers('toString', 'toLocaleString'),
  // A target whose class has a `toString`, such as a function, keeps that.
  renamingInBuffers('toLocaleString'),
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
    applies: ({ args: [paths] }) => lodash.some(paths, (path) => lodash.toPath(path).length > 1),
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
    correct: copyingBuffers,
  },
] satisfies DeclaredExcuse[];
