import { expectTypeOf } from 'vitest';
import { methodOf } from './methodOf.js';

expectTypeOf(methodOf(Math, 1.5)('floor')).toEqualTypeOf<number>();
