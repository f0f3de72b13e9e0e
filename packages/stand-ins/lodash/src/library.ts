import type { AnyFunction } from '@dashlet/call';
import { arraySteps, ROLES, settleLibrary } from '@dashlet/chain';
import { writeKey } from '@dashlet/path';
import { mixin as mixInto } from 'dashlet.mixin';
import { ENDINGS } from '../../../dashlet/src/endings.js';
import { lodash, withStep, type Wrapper } from './wrappers/lodash.js';
import { value, wrapperChain } from './wrappers/members.js';
import { roles } from './wrappers/run.js';
import { windowNames, WINDOWS } from './wrappers/windows.js';

export type Members = Record<string, unknown>;

/** `_`, with its methods. */
export type Library = typeof lodash & Members;

/** The version of lodash whose API this is. */
const VERSION = '4.18.1';

const library = lodash as Library;
const endings = new Set<string>([...ENDINGS, 'noConflict', 'runInContext', 'pop', 'shift']);

export function addToWrappers(members: Members): void {
  for (const name of Object.keys(members)) writeKey(lodash.prototype, name, members[name]);
}

function toStep(name: string, method: AnyFunction): AnyFunction {
  const endsImplicit = endings.has(name) || name.startsWith('is');
  return function (this: Wrapper, ...args) {
    const longer = withStep(this, method, args);
    return endsImplicit && !this.__chain__ ? longer.value() : longer;
  };
}

/** Gives wrappers a step for each function, which ends an implicit chain if lodash's does. */
export function addSteps(methods: Members): void {
  for (const name of Object.keys(methods)) {
    const method = methods[name];
    if (typeof method === 'function') writeKey(lodash.prototype, name, toStep(name, method as AnyFunction));
  }
}

/** Adds members to `_`, and those that are functions to wrappers too. */
export function addMethods(methods: Members): void {
  for (const name of Object.keys(methods)) writeKey(library, name, methods[name]);
  addSteps(methods);
}

/** Extends its receiver, unless it is given a target. With neither, it extends `_`. */
function mixin(this: unknown, ...args: unknown[]): unknown {
  return Reflect.apply(mixInto, this ?? lodash, args);
}

/** Turns the bare `_` into a library that has these methods. */
export function createLibrary(methods: Members): Library {
  addMethods(methods);
  addMethods({ mixin, VERSION });
  addSteps(arraySteps());
  addToWrappers({ chain: wrapperChain, value, valueOf: value, toJSON: value });
  for (const role of ROLES) if (role in methods) roles.set(methods[role] as AnyFunction, role);
  for (const name of Object.keys(WINDOWS))
    if (name in methods) windowNames.set(methods[name] as AnyFunction, name);
  for (const name of ['bind', 'bindKey', 'curry', 'curryRight', 'partial', 'partialRight']) {
    if (name in methods) (methods[name] as Members).placeholder = lodash;
  }
  return settleLibrary(library);
}
