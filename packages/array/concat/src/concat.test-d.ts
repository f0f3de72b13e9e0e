import { expectTypeOf } from 'vitest';
import { concat } from './concat.js';

declare const ids: readonly number[];

expectTypeOf(concat(ids, 1, [2])).toEqualTypeOf<number[]>();
expectTypeOf(concat<string | number>(ids, 'a')).toEqualTypeOf<(string | number)[]>();
