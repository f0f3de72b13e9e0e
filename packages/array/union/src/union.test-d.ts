import { expectTypeOf } from 'vitest';
import { union } from './union.js';

declare const ids: readonly number[];

expectTypeOf(union(ids, [1], null)).toEqualTypeOf<number[]>();
expectTypeOf(union<string | number>(ids, ['a'])).toEqualTypeOf<(string | number)[]>();
