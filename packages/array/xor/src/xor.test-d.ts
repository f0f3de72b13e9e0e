import { expectTypeOf } from 'vitest';
import { xor } from './xor.js';

declare const ids: readonly number[];

expectTypeOf(xor(ids, [1], null)).toEqualTypeOf<number[]>();
