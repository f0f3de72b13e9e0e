import { expectTypeOf } from 'vitest';
import { negate } from './negate.js';

expectTypeOf(negate((n: number) => n)).toEqualTypeOf<(n: number) => boolean>();
expectTypeOf(negate<[number]>((n) => n > 1)).toEqualTypeOf<(n: number) => boolean>();
