import fc from 'fast-check';
import lodash from 'lodash';
import { loadMethod } from '../../support/library.js';
import { anything, arrayOf, mostly, position } from '../../support/values.js';
import { call, type Case, type Cases } from '../case.js';

/** Stands in generated arguments for whichever placeholder the library at hand has. */
const OPEN = '_';
const LAYERS = ['partial', 'partialRight', 'bind', 'curry', 'curryRight', 'ary', 'flip', 'rearg'] as const;
const dashlet = Object.fromEntries(
  await Promise.all(LAYERS.map(async (name) => [name, await loadMethod(name)])),
);

const argument = fc.oneof(
  { weight: 5, arbitrary: fc.nat(99) },
  { weight: 3, arbitrary: fc.constant(OPEN) },
  anything,
);
const argumentList = arrayOf(argument, 4);
const invocation = fc.record({ args: argumentList, how: fc.constantFrom('plain', 'plain', 'method', 'new') });
const invocations = fc.array(invocation, { minLength: 1, maxLength: 5 });

const fill = (args: unknown[], placeholder: unknown) => args.map((arg) => (arg === OPEN ? placeholder : arg));

/** A function that reports how it was called. Each library's ways to spell an unfilled slot read alike. */
function reporter(length: number, placeholder: unknown) {
  function report(this: unknown, ...args: unknown[]) {
    const received = args.map((arg) =>
      arg === placeholder || arg === '__lodash_placeholder__' ? OPEN : arg,
    );
    return { received, receiver: this instanceof report ? 'new' : this === globalThis ? undefined : this };
  }
  return Object.defineProperty(report, 'length', { value: length });
}

/** Calls a function, and goes on with each function that comes back. */
function drive(made: any, steps: any[], placeholder: unknown) {
  let next = made;
  return steps.map(({ args, how }) => {
    const values = fill(args, placeholder);
    const result =
      how === 'new' ? new next(...values) : next.apply(how === 'plain' ? undefined : { how }, values);
    next = typeof result === 'function' ? result : made;
    return result;
  });
}

/** `lead` gives the arguments that come before the generated ones. */
function presetting(given: fc.Arbitrary<unknown[]>, lead = (fn: unknown): unknown[] => [fn]): Case {
  return {
    args: fc.tuple(fc.nat(5), given, invocations, fc.constantFrom('default', 'default', 'custom')),
    run(method, [length, args, steps, kind]) {
      const original = method.placeholder;
      const placeholder = kind === 'custom' ? { custom: true } : original;
      method.placeholder = placeholder;
      try {
        return drive(
          method(...lead(reporter(length, placeholder)), ...fill(args, placeholder)),
          steps,
          placeholder,
        );
      } finally {
        method.placeholder = original;
      }
    },
  };
}

/** Hides a wrapper from the one above it, so that lodash cannot fuse the two, nor pass its private slots on. */
function opaque(fn: any, placeholder: unknown) {
  return function hidden(this: unknown, ...args: unknown[]) {
    const passed = args.map((arg) => (arg === '__lodash_placeholder__' ? placeholder : arg));
    return this instanceof hidden ? new fn(...passed) : fn.apply(this, passed);
  };
}

/** The method on top of a stack of other wrappers from the same library. */
function nested(name: (typeof LAYERS)[number]): Case {
  const layerOf = (names: fc.Arbitrary<string>) =>
    fc.record({ name: names, args: arrayOf(argument, 3), count: fc.nat(4) });
  return {
    args: fc.tuple(arrayOf(layerOf(fc.constantFrom(...LAYERS)), 2), layerOf(fc.constant(name)), invocations),
    run(method, [inner, outer, steps]) {
      const library: any = method === lodash[name] ? lodash : dashlet;
      const { placeholder } = library.curry;
      const made = [...inner, outer].reduce(
        (fn, layer) => {
          if (layer.name === 'opaque') return opaque(fn, placeholder);
          if (layer.name === 'bind')
            return library.bind(fn, { count: layer.count }, ...fill(layer.args, placeholder));
          return library[layer.name](
            fn,
            ...(layer.name.startsWith('partial') ? fill(layer.args, placeholder) : [layer.count]),
          );
        },
        reporter(0, placeholder),
      );
      return drive(made, steps, placeholder);
    },
  };
}

const arity = call(mostly(position)).args;
const mapped: Case = {
  args: fc.tuple(arrayOf(fc.nat(3), 3), invocations),
  run: (method, [lengths, steps]) =>
    lengths
      .map((length: number) => reporter(length, method.placeholder))
      .map(method)
      .map((made: unknown) => drive(made, steps, method.placeholder)),
};

export default {
  partial: [presetting(argumentList), nested('partial'), call(anything)],
  partialRight: [presetting(argumentList), nested('partialRight'), call(anything)],
  bind: [presetting(argumentList, (fn) => [fn, { bound: true }]), nested('bind'), call(anything, anything)],
  bindKey: [presetting(argumentList, (fn) => [{ fn }, 'fn']), call(anything, anything)],
  curry: [presetting(arity), nested('curry'), mapped, call(anything)],
  curryRight: [presetting(arity), nested('curryRight'), mapped, call(anything)],
  ary: nested('ary'),
  flip: nested('flip'),
  rearg: nested('rearg'),
} satisfies Cases;
