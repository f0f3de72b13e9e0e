import { expectTypeOf } from 'vitest';
import { toLower } from './toLower.js';

expectTypeOf(toLower('GET' as 'GET' | 'PUT')).toEqualTypeOf<'get' | 'put'>();
expectTypeOf(toLower(null)).toEqualTypeOf<string>();
