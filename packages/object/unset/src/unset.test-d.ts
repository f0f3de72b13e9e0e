import { expectTypeOf } from 'vitest';
import { unset } from './unset.js';

expectTypeOf(unset({ a: 1 }, 'a', { strict: true })).toEqualTypeOf<boolean>();

// @ts-expect-error There is no such option.
unset({ a: 1 }, 'a', { deep: true });
