import { expectTypeOf } from 'vitest';
import { thru } from './thru.js';

expectTypeOf(thru('a' as string, (text) => text.length)).toEqualTypeOf<number>();
