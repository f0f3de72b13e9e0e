import { expectTypeOf } from 'vitest';
import { unzip } from './unzip.js';

declare const ids: readonly number[];

expectTypeOf(unzip([ids, ids])).toEqualTypeOf<number[][]>();
expectTypeOf(unzip([] as [string, number][])).toEqualTypeOf<(string | number)[][]>();
