import { expectTypeOf } from 'vitest';
import { flow } from './flow.js';

const add = (a: number, b: number) => a + b;

expectTypeOf(flow(add, (n) => n.toFixed())).toEqualTypeOf<(a: number, b: number) => string>();
expectTypeOf(
  flow(
    add,
    (n) => [n],
    (list) => list.join(),
    (text) => text.length,
    (n) => n > 1,
  )(1, 2),
).toEqualTypeOf<boolean>();
expectTypeOf(flow([add, String])(1, 2)).toEqualTypeOf<string>();

// @ts-expect-error The arguments are those of the first function.
flow(add, String)('a');

expectTypeOf(flow([add, Math.abs, (n: number) => n.toFixed()])).toEqualTypeOf<
  (a: number, b: number) => string
>();
