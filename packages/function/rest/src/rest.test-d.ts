import { expectTypeOf } from 'vitest';
import { rest } from './rest.js';

expectTypeOf(rest((verb: string, ids: number[]) => verb + ids)).toEqualTypeOf<
  (verb: string, ...ids: number[]) => string
>();
