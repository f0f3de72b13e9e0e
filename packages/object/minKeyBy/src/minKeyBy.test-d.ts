import { expectTypeOf } from 'vitest';
import { minKeyBy } from './minKeyBy.js';

expectTypeOf(minKeyBy({ a: 1 }, 'length')).toEqualTypeOf<string | undefined>();
expectTypeOf(minKeyBy(new Map([[1, 'a']]), (id, _, map) => map.get(id))).toEqualTypeOf<number | undefined>();
