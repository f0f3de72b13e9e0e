/**
 * The API of Underscore 1.13.8, as named exports and as `_`.
 */
import type { Library } from './library.js';
import type { Wrapped } from './wrapped.js';

export { chain, library as default, mixin, template, VERSION } from './library.js';
export * from './methods.js';
export { templateSettings } from './template.js';

/** The type of `_`. */
export type Underscore = Library;

/** What `_(value)` returns. */
export type Wrapper<T> = Wrapped<T, false>;

/** What `_.chain(value)` returns. */
export type Chain<T> = Wrapped<T, true>;
