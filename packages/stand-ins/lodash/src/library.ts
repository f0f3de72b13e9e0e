import type { AnyFunction } from '@dashlet/call';
import { arraySteps, ROLES } from '@dashlet/chain';
import { hasOwn, writeKey } from '@dashlet/path';
import { mixin as mixInto } from 'dashlet.mixin';
import { ENDINGS } from '../../../dashlet/src/endings.js';
import { lodash } from './wrappers/lodash.js';
import { commit, next, plant, toIterator, value, wrapperChain } from './wrappers/members.js';
import { roles } from './wrappers/run.js';

export type Members = Record<string, unknown>;

/** `_`, with its methods. */
export type Library = typeof lodash & Members;

/** The version of lodash whose API this is. */
const VERSION = '4.18.1';

const endings = new Set<string>([...ENDINGS, 'noConflict', 'runInContext', 'pop', 'shift']);

/** Adds functions to `_`, and to wrappers as steps that end an implicit chain where lodash's do. */
export function addMethods(methods: Members): void {
  const [chaining, ending]: Members[] = [Object.create(null), Object.create(null)];
  for (const name of Object.keys(methods)) {
    (endings.has(name) || name.startsWith('is') ? ending : chaining)[name] = methods[name];
  }
  mixInto(lodash, chaining, { chain: true });
  mixInto(lodash, ending, { chain: false });
}

/** Adds functions to wrappers alone. */
export function addSteps(steps: Members): void {
  addMethods(steps);
  for (const name of Object.keys(steps)) Reflect.deleteProperty(lodash, name);
}

/** Extends its receiver, unless it is given a target. With neither, it extends `_`. */
function mixin(this: unknown, ...args: unknown[]): unknown {
  return Reflect.apply(mixInto, this ?? lodash, args);
}

/** Turns the bare `_` into a library that has these methods. */
export function createLibrary(methods: Members): Library {
  const library = lodash as Library;
  addSteps(arraySteps());
  addMethods({ ...methods, mixin });

  const members = { chain: wrapperChain, commit, next, plant, value, valueOf: value, toJSON: value };
  for (const [name, member] of Object.entries(members)) writeKey(lodash.prototype, name, member);
  lodash.prototype[Symbol.iterator] = toIterator;

  for (const role of ROLES) if (hasOwn(methods, role)) roles.set(methods[role] as AnyFunction, role);
  for (const method of Object.values(methods) as Members[]) {
    if (hasOwn(method, 'placeholder')) method.placeholder = lodash;
  }
  library.VERSION = VERSION;
  return library;
}
