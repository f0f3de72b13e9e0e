import { expectTypeOf } from 'vitest';
import { nthArg } from './nthArg.js';

expectTypeOf(nthArg(1)('a', 2)).toEqualTypeOf<number>();
expectTypeOf(nthArg(-1)('a', 2)).toEqualTypeOf<string | number | undefined>();
