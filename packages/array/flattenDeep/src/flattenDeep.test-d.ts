import { expectTypeOf } from 'vitest';
import { flattenDeep } from './flattenDeep.js';

declare const ids: readonly number[];

expectTypeOf(flattenDeep([1, ['a', [ids]]])).toEqualTypeOf<(string | number)[]>();
expectTypeOf(flattenDeep<number>([1, [[2]]])).toEqualTypeOf<number[]>();
type Tree = string | Tree[];
expectTypeOf(flattenDeep([] as Tree[])).toEqualTypeOf<string[]>();
expectTypeOf(flattenDeep([] as unknown[])).toEqualTypeOf<unknown[]>();
expectTypeOf([[ids]].map(flattenDeep)).toEqualTypeOf<number[][]>();
expectTypeOf(flattenDeep(JSON.parse('[]'))[0]).toBeAny();
