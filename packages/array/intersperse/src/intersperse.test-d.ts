import { expectTypeOf } from 'vitest';
import { intersperse } from './intersperse.js';

declare const sizes: readonly number[];
expectTypeOf(intersperse(sizes, '-')).toEqualTypeOf<(string | number)[]>();
expectTypeOf(intersperse<number>(sizes, 0)).toEqualTypeOf<number[]>();
