import type { AnyFunction } from '@dashlet/call';
import { builtInSteps } from './builtIns.js';
import { evaluate, iterate } from './evaluate.js';
import { stepsUpTo, type LinkedStep, type Method, type Role } from './step.js';

export interface EngineOptions {
  /** The methods that may be fused. They are known by identity, so an alias fuses and a namesake does not. */
  fusible: Record<Role, AnyFunction>;
  /** What `for…of` yields for a result. */
  itemsOf: (value: unknown) => Iterable<unknown>;
  /** The `this` of every step. */
  receiver?: unknown;
}

/** Makes chains that share one set of steps. */
export interface Engine {
  /** What those chains inherit from. */
  prototype: object;
  /** Starts a chain, or carries on from one of this engine's. An implicit chain ends at a step that is marked so. */
  start(value: unknown, isExplicit: boolean): object;
  /** Gives the chains a step, which passes `fn` the value so far and then its own arguments. */
  addStep(name: string, fn: AnyFunction, endsImplicit?: boolean): void;
}

// Symbols, so that no name is barred to a step.
const SOURCE = /* @__PURE__ */ Symbol.for('dashlet.chain.source');
const LAST = /* @__PURE__ */ Symbol.for('dashlet.chain.last');
const EXPLICIT = /* @__PURE__ */ Symbol.for('dashlet.chain.explicit');

/** A copy from a CommonJS build or from the whole library is another function, but holds itself under its name. */
function roleOf(fn: AnyFunction, fusible: [Role, AnyFunction][]): Role | undefined {
  return fusible.find(([role, own]) => fn === own || Reflect.get(fn, role) === fn)?.[0];
}

export function createEngine({ fusible, itemsOf, receiver }: EngineOptions): Engine {
  class Chain {
    declare [SOURCE]: unknown;
    declare [LAST]: LinkedStep | undefined;
    declare [EXPLICIT]: boolean;

    constructor(source: unknown, last: LinkedStep | undefined, isExplicit: boolean) {
      this[SOURCE] = source;
      this[LAST] = last;
      this[EXPLICIT] = isExplicit;
    }

    value(): unknown {
      return resultOf(this);
    }

    valueOf(): unknown {
      return resultOf(this);
    }

    toJSON(): unknown {
      return resultOf(this);
    }

    commit(): Chain {
      return new Chain(resultOf(this), undefined, this[EXPLICIT]);
    }

    plant(source: unknown): Chain {
      return new Chain(source, this[LAST], this[EXPLICIT]);
    }

    toFunction(): (source: unknown) => unknown {
      const steps = stepsUpTo(this[LAST]);
      return (source) => evaluate(source, steps);
    }

    [Symbol.iterator](): Iterator<unknown> {
      return iterate(this[SOURCE], stepsUpTo(this[LAST]), itemsOf);
    }
  }

  const roles = Object.entries(fusible) as [Role, AnyFunction][];

  function resultOf(chain: Chain): unknown {
    return evaluate(chain[SOURCE], stepsUpTo(chain[LAST]));
  }

  function start(value: unknown, isExplicit: boolean): Chain {
    if (!(value instanceof Chain)) return new Chain(value, undefined, isExplicit);
    return isExplicit ? new Chain(value[SOURCE], value[LAST], true) : value;
  }

  function addStep(name: string, fn: AnyFunction, endsImplicit = false): void {
    // Made at the first call: most of a library's steps are never used, and it should load quickly.
    let method: Method | undefined;
    function step(this: Chain, ...args: unknown[]): unknown {
      method ??= { fn, receiver, role: roleOf(fn, roles) };
      const next = new Chain(this[SOURCE], { method, args, previous: this[LAST] }, this[EXPLICIT]);
      return endsImplicit && !this[EXPLICIT] ? resultOf(next) : next;
    }
    Object.defineProperty(Chain.prototype, name, { value: step, writable: true, configurable: true });
  }

  for (const [name, fn] of Object.entries(builtInSteps()))
    addStep(name, fn, name === 'pop' || name === 'shift');
  return { prototype: Chain.prototype, start, addStep };
}
