import type { Placeholder } from '@dashlet/call';
import type { Chain, ChainStarter } from '@dashlet/chain';
import type { mixin, MixinOptions } from 'dashlet.mixin';
import type { ENDINGS } from './endings.js';
import type * as methods from './methods.js';

/** The functions that are steps of the library's chains. */
export type Methods = Omit<typeof methods, 'templateSettings'>;

type Ending<Steps> =
  | (typeof ENDINGS)[number]
  | 'pop'
  | 'shift'
  | (keyof Methods & keyof Steps & `is${string}`);

/** The set-up of a chain that `_(value)` starts. */
export interface Implicit<Steps, Input, MoreEndings extends PropertyKey = never> {
  methods: Steps & { chain: unknown };
  endings: Ending<Steps> | MoreEndings;
  input: Input;
}

type Functions<Source> = {
  [Name in keyof Source as Source[Name] extends (...args: never[]) => unknown ? Name : never]: Source[Name];
};

type With<Steps, Source> = Omit<Steps, keyof Functions<Source>> & Functions<Source>;

interface Extender<in out Steps, in out Ends extends PropertyKey> {
  <Source extends object>(
    source: Source,
    options: { chain: false },
  ): Library<With<Steps, Source>, Ends | keyof Functions<Source>>;
  <Source extends object>(
    source: Source,
    options?: { chain: MixinOptions['chain'] },
  ): Library<With<Steps, Source>, Ends>;
}

interface Members<in out Steps, in out Ends extends PropertyKey> extends Placeholder {
  /** Wraps a value in a chain that ends by itself, at a step that gives a single value. */
  <T>(value: T): Chain<T, Implicit<Steps, T, Ends>>;
  /** Starts a chain that runs only at `value()`. */
  chain: ChainStarter<Steps>;
  /** Adds functions to `_` and to its chains, and returns `_` with a type that has them. */
  mixin: Extender<Steps, Ends> & typeof mixin;
  templateSettings: typeof methods.templateSettings;
  VERSION: string;
  _: Library<Steps, Ends>;
}

/** The callable `_`, with `Steps` as its methods. */
export type Library<Steps, Ends extends PropertyKey = never> = Members<Steps, Ends> & Steps;
