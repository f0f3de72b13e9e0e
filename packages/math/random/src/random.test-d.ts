import { expectTypeOf } from 'vitest';
import { random } from './random.js';

expectTypeOf(random()).toEqualTypeOf<number>();
expectTypeOf(random(1, 6, true)).toEqualTypeOf<number>();
expectTypeOf(random(1n, 6n)).toEqualTypeOf<bigint>();
expectTypeOf([1, 2].map(random)).toEqualTypeOf<number[]>();

declare const loose: any;
expectTypeOf(random(loose, loose)).toEqualTypeOf<number>();
