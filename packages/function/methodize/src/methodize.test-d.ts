import { expectTypeOf } from 'vitest';
import { methodize } from './methodize.js';

expectTypeOf(methodize((date: Date, days: number) => +date + days)).toEqualTypeOf<
  (this: Date, days: number) => number
>();
