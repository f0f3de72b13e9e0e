import { expectTypeOf } from 'vitest';
import { times } from './times.js';

expectTypeOf(times(2)).toEqualTypeOf<number[]>();
expectTypeOf(times(2, String)).toEqualTypeOf<string[]>();
expectTypeOf(times<boolean>(2, (index) => index > 0)).toEqualTypeOf<boolean[]>();
