import { expectTypeOf } from 'vitest';
import { slugify } from './slugify.js';

expectTypeOf(slugify('a', { separator: '_' })).toEqualTypeOf<string>();
expectTypeOf(['a'].map(slugify)).toEqualTypeOf<string[]>();

// @ts-expect-error The separator goes in the options.
slugify('a', '_');
