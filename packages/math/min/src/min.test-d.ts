import { expectTypeOf } from 'vitest';
import { min } from './min.js';

expectTypeOf(min([1n, 2n])).toEqualTypeOf<bigint | undefined>();
