/** A key, a string such as `'a[0].b'`, or a list of keys. */
export type Path = PropertyKey | readonly PropertyKey[];

type Dotted<Text extends string> = Text extends `${infer Before}[${infer Inside}]${infer After}`
  ? `${Before extends '' ? '' : `${Before}.`}${Inside extends `"${infer Key}"` | `'${infer Key}'` ? Key : Inside}${After extends `[${string}` ? '.' : ''}${Dotted<After>}`
  : Text;

type Split<Text extends string> = Text extends `${infer Head}.${infer Rest}`
  ? [Head, ...Split<Rest>]
  : [Text];

/** Whether `T` is `unknown` or `any`. With `strictNullChecks` off, `unknown` fits any type whose keys are all optional. */
type IsUnknown<T> = 0 extends 1 & T ? true : [unknown, keyof T] extends [T, never] ? true : false;

/** The other spelling of a numeric key: `'0'` for `0`, and `0` for `'0'`. */
type Respelled<K> = K extends number ? `${K}` : K extends `${infer Index extends number}` ? Index : K;

type ValueAtKey<T, K> = 0 extends 1 & T
  ? T
  : T extends null | undefined
    ? undefined
    : K extends keyof T
      ? T[K]
      : Respelled<K> extends keyof T
        ? T[Respelled<K>]
        : keyof T extends never
          ? unknown
          : // A key that is no literal, such as `string` or `id${number}`, may be any of them.
            {} extends Record<K & PropertyKey, 0>
            ? unknown
            : undefined;

type ValueAtKeys<T, Keys> = Keys extends readonly [infer Head, ...infer Rest]
  ? ValueAtKeys<ValueAtKey<T, Head>, Rest>
  : Keys extends readonly []
    ? T
    : unknown;

/**
 * The type at a literal path of `T`: `undefined` where `T` has no such path, `unknown` where the path is not a
 * literal, and `any` only where `T` is.
 */
export type ValueAt<T, P> = 0 extends 1 & T
  ? T
  : P extends readonly unknown[]
    ? ValueAtKeys<T, P>
    : P extends string
      ? P extends keyof NonNullable<T>
        ? string extends keyof NonNullable<T>
          ? // In a dictionary, text that leads nowhere as a path is one key.
            ValueAtKeys<T, Split<Dotted<P>>> extends infer Value
            ? [NonNullable<Value>] extends [never]
              ? ValueAtKey<T, P>
              : Value
            : never
          : ValueAtKey<T, P>
        : ValueAtKeys<T, Split<Dotted<P>>>
      : ValueAtKey<T, P>;

/**
 * `Value` where the compiler knows it, and otherwise `Expected`. A method leaves that to be inferred from where its
 * result goes, so an unknown value fits an annotated variable and is `unknown` elsewhere.
 */
export type OrExpected<Value, Expected> = 0 extends 1 & Value
  ? Value
  : IsUnknown<Value> extends true
    ? Expected
    : Value;

/** A value whose type the compiler cannot know. Callers use it as they see fit, which `unknown` would not allow. */
// oxlint-disable-next-line typescript/no-explicit-any
export type Loose = any;

/** `OrExpected`, where `Expected` is never inferred: it is `any`, unless a caller names it as a type argument. */
export type OrLoose<Value, Expected = Loose> = OrExpected<
  Value,
  [Expected][Expected extends unknown ? 0 : never]
>;

/**
 * Accepts anything once `T` is worked out, and nothing while it, or any member of its union, waits on a type parameter.
 * On a parameter, it passes generic callers on to an overload whose result needs no working out.
 */
export type Settled<T> = [T] extends [infer _Known] ? unknown : never;

/**
 * What a result is intersected with where a method may add what the compiler cannot see. `Expected` is inferred from an
 * annotation on the result, which is so taken on trust. The condition is what lets an intersection infer it.
 */
export type Trusted<Expected> = Expected extends unknown ? Expected : never;

/** The default of such an `Expected`: the known members keep their types, and any other may be read. */
export type Open = Record<string, Loose>;

type KnownOrLoose<Value> = unknown extends Value ? Loose : [Value] extends [undefined] ? Loose : Value;

/** The value that an updater gets. It is typed where `T` declares the path, and taken to be there. */
export type CurrentAt<T, P> = KnownOrLoose<NonNullable<KnownOrLoose<ValueAt<T, P>>>>;

/** @deprecated Use a function of `CurrentAt`. */
export type Updater<T, P> = (current: KnownOrLoose<ValueAt<T, P>>) => unknown;

/** Chooses the object for one step of a path. `undefined` leaves the choice to the method. */
export type StepCustomizer = (current: Loose, key: string, owner: Loose) => unknown;
