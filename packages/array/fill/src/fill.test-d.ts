import { expectTypeOf } from 'vitest';
import { fill } from './fill.js';

expectTypeOf(fill([1, 2], 'a')).toEqualTypeOf<string[]>();
expectTypeOf(fill([1, 2], 'a', 1)).toEqualTypeOf<(string | number)[]>();
expectTypeOf(fill(new Float32Array(2), 1).byteLength).toEqualTypeOf<number>();
