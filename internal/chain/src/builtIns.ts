import type { AnyFunction } from '@dashlet/call';

type ArrayMethod = 'pop' | 'push' | 'shift' | 'sort' | 'splice' | 'unshift';

/** A step that changes the array in place, and passes it on. A value that is not an array goes by untouched. */
function changing(name: ArrayMethod): AnyFunction {
  return (value: unknown, ...args: unknown[]) => {
    if (Array.isArray(value)) Reflect.apply(Array.prototype[name], value, args);
    return value;
  };
}

/** A step that removes items from the array, and passes on what it removed. Any other value has none to give. */
function removing(name: ArrayMethod): AnyFunction {
  return (value: unknown, ...args: unknown[]) =>
    Reflect.apply(Array.prototype[name], Array.isArray(value) ? value : [], args);
}

/** The methods of arrays that every chain has as steps. */
export function arraySteps(): Record<string, AnyFunction> {
  return {
    push: changing('push'),
    sort: changing('sort'),
    unshift: changing('unshift'),
    splice: removing('splice'),
    pop: removing('pop'),
    shift: removing('shift'),
  };
}

/** The steps that every chain has. */
export function builtInSteps(): Record<string, AnyFunction> {
  return {
    tap(value: unknown, visit: AnyFunction) {
      visit(value);
      return value;
    },
    thru: (value: unknown, step: AnyFunction) => step(value),
    ...arraySteps(),
  };
}
