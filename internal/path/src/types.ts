/** A key, a string such as `'a[0].b'`, or a list of keys. */
export type Path = PropertyKey | readonly PropertyKey[];

type Dotted<Text extends string> = Text extends `${infer Before}[${infer Inside}]${infer After}`
  ? `${Before extends '' ? '' : `${Before}.`}${Inside extends `"${infer Key}"` | `'${infer Key}'` ? Key : Inside}${After extends `[${string}` ? '.' : ''}${Dotted<After>}`
  : Text;

type Split<Text extends string> = Text extends `${infer Head}.${infer Rest}`
  ? [Head, ...Split<Rest>]
  : [Text];

type ValueAtKey<T, K> = unknown extends T
  ? T
  : T extends null | undefined
    ? undefined
    : K extends keyof T
      ? T[K]
      : K extends `${infer Index extends number}`
        ? Index extends keyof T
          ? T[Index]
          : undefined
        : PropertyKey extends K
          ? unknown
          : string extends K
            ? unknown
            : keyof T extends never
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
          ? ValueAtKeys<T, Split<Dotted<P>>>
          : ValueAtKey<T, P>
        : ValueAtKeys<T, Split<Dotted<P>>>
      : ValueAtKey<T, P>;

/**
 * `Value` where the compiler knows it, and otherwise `Expected`. A method leaves that to be inferred from where its
 * result goes, so an unknown value fits an annotated variable and is `unknown` elsewhere.
 */
export type OrExpected<Value, Expected> = 0 extends 1 & Value
  ? Value
  : unknown extends Value
    ? Expected
    : Value;

// Where the compiler cannot know a value's type, callers annotate it as they see fit. `unknown` would reject that.
// oxlint-disable-next-line typescript/no-explicit-any
type Loose = any;

type KnownOrLoose<Value> = unknown extends Value ? Loose : [Value] extends [undefined] ? Loose : Value;

/** Makes the new value at a path from the old one, which is typed where `T` declares that path. */
export type Updater<T, P> = (current: KnownOrLoose<ValueAt<T, P>>) => unknown;

/** Chooses the object for one step of a path. `undefined` leaves the choice to the method. */
export type StepCustomizer = (current: Loose, key: string, owner: Loose) => unknown;
