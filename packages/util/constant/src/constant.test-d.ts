import { expectTypeOf } from 'vitest';
import { constant } from './constant.js';

expectTypeOf(constant(new Date())).toEqualTypeOf<() => Date>();
