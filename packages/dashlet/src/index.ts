/**
 * Every dashlet method in one package, as named exports, as subpaths and as a chainable `_`.
 */
import type { Chain as AnyChain } from '@dashlet/chain';
import type { Implicit, Library, Methods } from './types.js';

export * from './methods.js';
export { chain } from './chain.js';
export { library as _, library as default } from './library.js';
export { mixin } from './mixin.js';
export { VERSION } from './version.js';

/** The type of `_`. */
export type Dashlet = Library<Methods>;

/** What `chain(value)` returns. `T` is the type of its result, and `Input` that of the value it started from. */
export type Chain<T, Input = T> = AnyChain<T, { methods: Methods; endings: never; input: Input }>;

/** What `_(value)` returns. */
export type Wrapper<T, Input = T> = AnyChain<T, Implicit<Methods, Input>>;
