// What `snakeCase` and `camelCase` make of ASCII text, worked out by the compiler.
import type { IsLeaf } from './types.js';

type CharactersOf<Text extends string, Found = never> = Text extends `${infer First}${infer Rest}`
  ? CharactersOf<Rest, Found | First>
  : Found;

type Lower = CharactersOf<'abcdefghijklmnopqrstuvwxyz'>;
type Upper = Uppercase<Lower>;
type Digit = CharactersOf<'0123456789'>;
type Gap = CharactersOf<' !"#$%&()*+,-./:;<=>?@[\\]^_`{|}~\t\n\r'>;
type Ordinal = '1st' | '2nd' | '3rd' | `${Exclude<Digit, '1' | '2' | '3'>}th`;

type NoApostrophes<Text extends string> = Text extends `${infer Before}'${infer After}`
  ? NoApostrophes<`${Before}${After}`>
  : Text;

/** The ending of an ordinal such as `2nd`, and the text after it, if the digit `First` is the last of one. */
type OrdinalEnding<
  First extends string,
  Rest extends string,
> = Rest extends `${infer A}${infer B}${infer After}`
  ? `${First}${A}${B}` extends Ordinal
    ? After extends `${Lower | Digit}${string}`
      ? false
      : [`${A}${B}`, After]
    : `${First}${A}${B}` extends Uppercase<Ordinal>
      ? After extends `${Upper | Digit}${string}`
        ? false
        : [`${A}${B}`, After]
      : false
  : false;

/** Whether the letter or digit `First` belongs to the word of the character before it. */
type Continues<Before, First, Rest> = First extends Digit
  ? Before extends Digit
    ? true
    : false
  : First extends Lower
    ? Before extends Lower | Upper
      ? true
      : false
    : Before extends Upper
      ? Rest extends `${Lower}${string}`
        ? false
        : true
      : false;

type Append<Done extends string, Added extends string, IsSameWord> = Done extends ''
  ? Added
  : IsSameWord extends true
    ? `${Done}${Added}`
    : `${Done}_${Added}`;

/** The words of a text with underscores between them, or `string` if it is not all literal ASCII. */
type Words<Text extends string, Before = ' ', Done extends string = ''> = Text extends ''
  ? Done
  : Text extends `${infer First}${infer Rest}`
    ? First extends Gap
      ? Words<Rest, ' ', Done>
      : First extends Lower | Upper | Digit
        ? (First extends Digit ? OrdinalEnding<First, Rest> : false) extends [
            infer Ending extends string,
            infer After extends string,
          ]
          ? Words<After, ' ', Append<Done, `${First}${Ending}`, Continues<Before, First, Rest>>>
          : Words<Rest, First, Append<Done, First, Continues<Before, First, Rest>>>
        : string
    : string;

type Humps<Text extends string, Done extends string = ''> = Text extends `${infer Word}_${infer Rest}`
  ? Humps<Capitalize<Rest>, `${Done}${Word}`>
  : `${Done}${Text}`;

export type SnakeKey<Key extends string> =
  Words<NoApostrophes<Key>> extends infer Joined extends string
    ? string extends Joined
      ? string
      : Lowercase<Joined>
    : never;

export type CamelKey<Key extends string> = Humps<SnakeKey<Key>>;

type Case = 'camel' | 'snake';

type Cased<Key extends string, To extends Case> = To extends 'camel' ? CamelKey<Key> : SnakeKey<Key>;

type ConvertedKey<Key, To extends Case, Kept> = Key extends string
  ? // Only the run can tell which keys a pattern, or a name that is no literal, will keep.
    [Extract<Kept, RegExp> | (string extends Kept ? true : never)] extends [never]
    ? Key extends Kept
      ? Key
      : Cased<Key, To>
    : Key extends Kept | Cased<Key, To>
      ? string extends Kept
        ? string
        : Key
      : string
  : Key extends number
    ? `${Key}` extends `${string}${'-' | '.' | 'e'}${string}`
      ? Cased<`${Key}`, To>
      : Key
    : Key;

/** `T` with its keys in another case, but for those in `Kept`. */
export type ConvertedKeys<T, To extends Case, Deep extends boolean, Kept> = unknown extends T
  ? T
  : T extends readonly unknown[]
    ? T[number][] extends T
      ? ConvertedKeys<T[number], To, Deep, Kept>[]
      : { -readonly [I in keyof T]: ConvertedKeys<T[I], To, Deep, Kept> }
    : IsLeaf<T> extends true
      ? T
      : {
          -readonly [K in keyof T as ConvertedKey<K, To, Kept>]: Deep extends true
            ? ConvertedKeys<T[K], To, Deep, Kept>
            : T[K];
        };
