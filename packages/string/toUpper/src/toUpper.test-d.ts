import { expectTypeOf } from 'vitest';
import { toUpper } from './toUpper.js';

expectTypeOf(toUpper('get' as 'get' | 'put')).toEqualTypeOf<'GET' | 'PUT'>();
expectTypeOf(toUpper(null)).toEqualTypeOf<string>();
