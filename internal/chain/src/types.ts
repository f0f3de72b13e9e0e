import type { Steps } from './stepTypes/index.js';
import type { IsModern, ModernShapes, ModernSteps } from './stepTypes/modern.js';

/** What stays the same along a chain. */
export interface Setup {
  /** The functions that are its steps, by name. */
  methods: unknown;
  /** The names of the steps that give their result at once. An explicit chain has none. */
  endings: PropertyKey;
  /** The type of the value that it starts from. */
  input: unknown;
}

/** What the step called `Name` returns when its result is a `T`. */
export type After<Name, T, S extends Setup> = Name extends S['endings'] ? T : Chain<T, S>;

type Item<T> = 0 extends 1 & T ? T : T extends readonly (infer Each)[] ? Each : never;

type Yielded<T> = 0 extends 1 & T
  ? T
  : T extends Iterable<infer Each>
    ? Each
    : T extends object
      ? T[keyof T]
      : never;

/** What every chain has. */
export interface Core<in out T, in out S extends Setup> {
  /** Runs the steps and gives the result. Each call runs them again. */
  value(): T;
  valueOf(): T;
  toJSON(): T;
  /** Runs the steps now, and starts a new chain from the result. */
  commit(): Chain<T, { methods: S['methods']; endings: S['endings']; input: T }>;
  /** The same steps on another value. */
  plant(value: S['input']): Chain<T, S>;
  /** A function that runs the steps on its argument. */
  toFunction(): (value: S['input']) => T;
  [Symbol.iterator](): Iterator<Yielded<T>>;
  tap(visit: (value: T) => unknown): Chain<T, S>;
  thru<Result>(step: (value: T) => Result): Chain<Result, S>;
  push(...items: Item<T>[]): Chain<T, S>;
  unshift(...items: Item<T>[]): Chain<T, S>;
  splice(start: number, count?: number, ...items: Item<T>[]): Chain<T, S>;
  sort(compare?: (a: Item<T>, b: Item<T>) => number): Chain<T, S>;
  pop(): After<'pop', Item<T> | undefined, S>;
  shift(): After<'shift', Item<T> | undefined, S>;
}

/** One signature of a function as a step, if it takes a `T` first. Old compilers pad with signatures that say nothing. */
type StepFrom<Name, T, S extends Setup, Args, Result> = [unknown[], unknown] extends [Args, Result]
  ? unknown
  : Args extends []
    ? () => After<Name, Result, S>
    : Args extends [first?: infer First, ...rest: infer Rest]
      ? [T] extends [First | undefined]
        ? (...args: Rest) => After<Name, Result, S>
        : unknown
      : unknown;

/** A step that is read off the last signatures of a function. Their type parameters count as their constraints. */
type Derived<Name, T, S extends Setup, F> = F extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
}
  ? StepFrom<Name, T, S, A1, R1> &
      StepFrom<Name, T, S, A2, R2> &
      StepFrom<Name, T, S, A3, R3> &
      StepFrom<Name, T, S, A4, R4>
  : F extends { (...args: infer A1): infer R1; (...args: infer A2): infer R2; (...args: infer A3): infer R3 }
    ? StepFrom<Name, T, S, A1, R1> & StepFrom<Name, T, S, A2, R2> & StepFrom<Name, T, S, A3, R3>
    : F extends { (...args: infer A1): infer R1; (...args: infer A2): infer R2 }
      ? StepFrom<Name, T, S, A1, R1> & StepFrom<Name, T, S, A2, R2>
      : F extends (...args: infer Args) => infer Result
        ? StepFrom<Name, T, S, Args, Result>
        : never;

/** Whether one signature without type parameters says all there is to say about a function. */
type IsPlain<F> = F extends (...args: infer Args) => infer Result
  ? ((...args: Args) => Result) extends F
    ? true
    : false
  : false;

/**
 * Whether a function is not the dashlet method whose name it has: those are generic, or take any list, `null` or any
 * function. The first test settles most of them, and costs the compiler least. With `strictNullChecks` off no
 * parameter shows that it takes `null`, and one that takes array-likes is the sign instead.
 */
type IsNamesake<F> = F extends (list: unknown[], ...rest: never[]) => unknown
  ? false
  : F extends (...args: infer Args) => unknown
    ? Extract<Args[0], null> | Extract<() => never, Args[0]> extends never
      ? [null, F] extends [string, (list: ArrayLike<never>, ...rest: never[]) => unknown]
        ? false
        : IsPlain<F>
      : false
    : false;

/** A generic function may take a `T` although its constraints do not show it, and then the step is left unchecked. */
type DerivedStep<Name, T, S extends Setup, F> =
  unknown extends Derived<Name, T, S, F>
    ? IsPlain<F> extends true
      ? F extends (...args: unknown[]) => infer Result
        ? (...args: unknown[]) => After<Name, Result, S>
        : never
      : (...args: unknown[]) => After<Name, unknown, S>
    : Derived<Name, T, S, F>;

type StepFor<Name extends keyof S['methods'], T, S extends Setup> = Name extends keyof Steps<unknown, Setup>
  ? IsNamesake<S['methods'][Name]> extends true
    ? DerivedStep<Name, T, S, S['methods'][Name]>
    : Steps<T, S>[Name]
  : Name extends keyof ModernShapes
    ? IsModern<Name, S['methods'][Name]> extends true
      ? ModernSteps<T, S>[Name]
      : DerivedStep<Name, T, S, S['methods'][Name]>
    : DerivedStep<Name, T, S, S['methods'][Name]>;

/**
 * Every object has a `toString`, so the compiler works that step out for every chain. It is kept simple for that.
 * `tap` and `thru` are in `Core`: leaving them out here with `Exclude` would cost a test of every name.
 */
type StepsOf<in out T, in out S extends Setup> = {
  [Name in keyof S['methods']]: Name extends 'tap' | 'thru'
    ? unknown
    : Name extends 'toString'
      ? (...args: unknown[]) => After<Name, string, S>
      : StepFor<Name, T, S>;
};

/**
 * A value with steps that are yet to run. `T` is the type of their result. Both halves are declared invariant, which
 * spares the compiler from comparing two chains step by step, without end.
 */
export type Chain<T, S extends Setup> = Core<T, S> & StepsOf<T, S>;

/** Starts chains whose steps are `Methods`. */
export interface ChainStarter<in out Methods> {
  <T>(value: T): Chain<T, { methods: Methods; endings: never; input: T }>;
  /** With no value, the chain gets one later, from `toFunction` or `plant`. Name its type to have the steps checked. */
  // oxlint-disable-next-line typescript/no-explicit-any -- only `any` is fit for whichever step comes first
  <T = any>(): Chain<T, { methods: Methods; endings: never; input: T }>;
  /** Adds steps to this starter's chains, and returns the starter with a type that has them. */
  mixin<Added extends { [Name in keyof Added]: (...args: never[]) => unknown }>(
    methods: Added,
  ): ChainStarter<Omit<Methods, keyof Added> & Added>;
}
