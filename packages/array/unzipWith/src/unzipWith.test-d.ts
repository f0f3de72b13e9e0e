import { expectTypeOf } from 'vitest';
import { unzipWith } from './unzipWith.js';

declare const ids: readonly number[];

expectTypeOf(unzipWith([ids, ids], (a, b) => `${a + b}`)).toEqualTypeOf<string[]>();
expectTypeOf(unzipWith([ids])).toEqualTypeOf<number[][]>();
