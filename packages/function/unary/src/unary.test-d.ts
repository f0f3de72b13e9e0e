import { expectTypeOf } from 'vitest';
import { unary } from './unary.js';

expectTypeOf(unary(Number.parseInt)).toEqualTypeOf<(value: string) => number>();
