import { expectTypeOf } from 'vitest';
import { identity } from './identity.js';

expectTypeOf(identity<string>('a')).toEqualTypeOf<string>();
expectTypeOf([1].map(identity)).toEqualTypeOf<number[]>();
