import { expectTypeOf } from 'vitest';
import { round } from './round.js';

declare const loose: any;
expectTypeOf(round(1.5, 1)).toEqualTypeOf<number>();
expectTypeOf(round(loose)).toEqualTypeOf<number>();
expectTypeOf(round(15n, -1)).toEqualTypeOf<bigint>();
expectTypeOf([1.5].map(round)).toEqualTypeOf<number[]>();
