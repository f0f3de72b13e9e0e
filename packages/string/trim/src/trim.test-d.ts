import { expectTypeOf } from 'vitest';
import { trim } from './trim.js';

expectTypeOf([' a'].map(trim)).toEqualTypeOf<string[]>();

// @ts-expect-error The characters are a string, not a pattern.
trim('a', /a/);
