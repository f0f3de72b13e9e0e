import type { AnyFunction } from '@dashlet/call';
import { evaluate, type Role, type Step } from '@dashlet/chain';
import type { Wrapper } from './lodash.js';
import { narrowMap } from './windows.js';

/** The methods that may be fused. A library fills it with those that it has. */
export const roles: Map<AnyFunction, Role> = /* @__PURE__ */ new Map();

/**
 * Runs a wrapper's steps. Only those that lead up to a `take`, `head` or `find` are fused: elsewhere lodash finishes
 * one step before it starts the next, and callbacks that share state rely on it.
 */
export function resultOf({ __wrapped__: source, __actions__: actions }: Wrapper): unknown {
  const steps = new Array<Step>(actions.length);
  let stopsEarly = false;
  for (let index = actions.length - 1; index >= 0; index--) {
    const { func, args, thisArg } = actions[index];
    const role = roles.get(func);
    stopsEarly = role !== undefined && (stopsEarly || role === 'take' || role === 'head' || role === 'find');
    steps[index] = {
      method: { fn: func, receiver: thisArg, role: stopsEarly ? role : undefined },
      args: Array.isArray(args) ? args : Array.from(args),
    };
  }
  for (let index = steps.length - 2; index >= 0; index--) {
    if (roles.get(actions[index].func) === 'map') narrowMap(steps, index);
  }
  return evaluate(source, steps);
}
