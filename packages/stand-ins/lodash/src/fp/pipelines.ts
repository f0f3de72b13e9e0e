// As in lodash, a pipeline such as `flow(map(f), filter(g), take(3))` reads no more of an array than it needs.
import { isOpen, type AnyFunction } from '@dashlet/call';
import { flattenOnce } from '@dashlet/list';
import type { Members } from '../library.js';
import type { Action, Wrapper } from '../wrappers/lodash.js';
import { capped } from './convertMethod.js';

type Curried = AnyFunction & { placeholder?: unknown };

/** All of `_`, which can wrap a value. */
export type Whole = Members & ((value: unknown) => Wrapper);

/** The methods that are a step once they have been given one argument. `compact` is one as it is. */
const CURRIED_STEPS = ['map', 'filter', 'reject', 'drop', 'take'];

/** The same curried function, which tells `note` of each function that it returns for one argument. */
function noting(curried: Curried, note: (step: AnyFunction, argument: unknown) => void): Curried {
  const method: Curried = function (this: unknown, ...args) {
    // A program may have given the method another placeholder, which is read from the function inside.
    curried.placeholder = method.placeholder;
    const result = curried.apply(this, args);
    if (args.length === 1 && !isOpen(args[0], method.placeholder)) note(result, args[0]);
    return result;
  };
  return Object.assign(method, curried);
}

/**
 * Makes a converted library's pipelines stop early, by running their steps up to each `take` on one of its wrappers.
 *
 * @param original The library's methods before they were converted.
 */
export function fusePipelines(library: Whole, original: Members): void {
  const actions = new WeakMap<object, Action>();
  const flow = original.flow as AnyFunction;

  function fuse(steps: unknown[]): AnyFunction {
    const oneByOne = flow(steps);
    const recorded = steps.map((step) => actions.get(step as object)!);
    return function (this: unknown, ...args) {
      if (!Array.isArray(args[0])) return oneByOne.apply(this, args);
      const wrapper = library(args[0]);
      wrapper.__actions__ = recorded;
      return wrapper.value();
    };
  }

  /** Steps in the order in which they run, with each run that ends in a `take` as one. */
  function shorten(steps: unknown[]): unknown[] {
    const fewer: unknown[] = [];
    let start = 0;
    for (const step of steps) {
      const action = actions.get(step as object);
      const end = fewer.push(step);
      if (!action) start = end;
      else if (action.func === original.take && end - start > 1)
        start = fewer.push(fuse(fewer.splice(start)));
    }
    return fewer;
  }

  function record(step: unknown, name: string, args: unknown[]): void {
    actions.set(step as object, { func: original[name] as AnyFunction, args, thisArg: undefined });
  }

  record(library.compact, 'compact', []);
  for (const name of CURRIED_STEPS) {
    library[name] = noting(library[name] as Curried, (step, argument) => {
      // Under lodash, a callback sees every item unless it declares exactly one parameter.
      if (typeof argument !== 'function' || argument.length === 1)
        record(step, name, [capped(argument as AnyFunction, [0])]);
    });
  }
  library.flow = Object.assign((...steps: unknown[]) => flow(shorten(flattenOnce(steps))), library.flow);
  library.flowRight = Object.assign(
    (...steps: unknown[]) => flow(shorten(flattenOnce(steps).reverse())),
    library.flowRight,
  );
}
