import { expectTypeOf } from 'vitest';
import { walk } from './walk.js';

expectTypeOf(
  walk({ a: 1 }, (value, path) => {
    expectTypeOf(value).toBeUnknown();
    expectTypeOf(path).toEqualTypeOf<(string | number)[]>();
  }),
).toEqualTypeOf<{ a: number }>();
