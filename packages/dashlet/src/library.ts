import { PLACEHOLDER, type AnyFunction } from '@dashlet/call';
import { createEngine, settleLibrary, type Engine, type EngineOptions } from '@dashlet/chain';
import { writeKey } from '@dashlet/path';
import { mixin as mixInto } from 'dashlet.mixin';
import { ENDINGS } from './endings.js';
import * as methods from './methods.js';
import type { Library, Methods } from './types.js';
import { VERSION } from './version.js';

const { functions, isObject, keys, templateSettings, toArray } = methods;

/** Adds the members that only lodash's wrappers have: `chain()`, and `next()`, which keeps its place. */
function addWrapperMembers({ prototype, start }: Engine): void {
  const iterators = new WeakMap<object, Iterator<unknown>>();
  const members = {
    chain(this: object): object {
      return start(this, true);
    },
    next(this: Iterable<unknown>): IteratorResult<unknown> {
      const iterator = iterators.get(this) ?? this[Symbol.iterator]();
      iterators.set(this, iterator);
      const { done, value } = iterator.next();
      return { done, value };
    },
  };
  for (const [name, value] of Object.entries(members)) {
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}

/** Makes the `mixin` whose target, unless it is given another, is the library. */
function mixinFor(library: object, engine: Engine): AnyFunction {
  function extend(source: unknown, options: unknown): object {
    const settings: { chain?: unknown } = Object(options);
    for (const name of functions(source)) {
      const fn = (source as Record<string, AnyFunction>)[name];
      writeKey(library, name, fn);
      engine.addStep(name, fn, 'chain' in settings && !settings.chain);
    }
    return library;
  }
  return function mixin(first: object, second?: object, third?: object): unknown {
    // An object that has keys and no functions is the options.
    const secondIsSource = isObject(second) && (keys(second).length === 0 || functions(second).length > 0);
    if (!secondIsSource && third == null) return extend(first, second);
    return first === library ? extend(second, third) : mixInto(first, second as object, third);
  };
}

/** Templates know the library as `_`, unless the program has already given them another. */
function offerToTemplates(library: object): void {
  const { imports } = templateSettings;
  if (keys(imports?._).join() === 'escape') writeKey(imports, '_', library);
}

/** As in its CommonJS package, each holds itself under its name. By that, any copy of `createChain` knows it. */
function fusibleMethods(): EngineOptions['fusible'] {
  const { map, filter, reject, compact, take, takeWhile, drop, head, find } = methods;
  const fusible = { map, filter, reject, compact, take, takeWhile, drop, head, find };
  for (const [name, value] of Object.entries(fusible)) {
    Object.defineProperty(value, name, { value, writable: true, configurable: true });
  }
  return fusible;
}

function createLibrary(): Library<Methods> {
  // Not an arrow: `new _(value)` works too.
  function _(value: unknown): object {
    return engine.start(value, false);
  }
  const engine = createEngine({ fusible: fusibleMethods(), itemsOf: toArray, receiver: _ });
  const mixin = mixinFor(_, engine);
  const chain = (value: unknown): object => engine.start(value, true);
  chain.mixin = (source: unknown): unknown => {
    mixin(source);
    return chain;
  };

  const endings = new Set<string>(ENDINGS);
  const table: Record<string, unknown> = methods;
  Object.keys(table).forEach((name) => {
    const fn = table[name];
    writeKey(_, name, fn);
    if (typeof fn === 'function')
      engine.addStep(name, fn as AnyFunction, endings.has(name) || name.startsWith('is'));
  });
  engine.addStep('mixin', mixin);
  addWrapperMembers(engine);
  Object.assign(_, { prototype: engine.prototype, chain, mixin, VERSION, _ });
  Object.defineProperty(_, PLACEHOLDER, { value: true });
  offerToTemplates(_);
  // The loop above gave it its methods, which the compiler cannot follow.
  return settleLibrary(_) as unknown as Library<Methods>;
}

/** Every method, on a function that wraps a value for chaining. It is also the placeholder for partial calls. */
export const library: Library<Methods> = /* @__PURE__ */ createLibrary();
