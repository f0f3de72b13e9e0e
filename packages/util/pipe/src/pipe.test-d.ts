import { expectTypeOf } from 'vitest';
import { pipe } from './pipe.js';

const up = (n: number) => n + 1;
declare const steps: (typeof up)[];
expectTypeOf(
  pipe(
    1,
    (n) => [n],
    (list) => list.join(),
    (text) => text.length > 0,
  ),
).toEqualTypeOf<boolean>();
expectTypeOf(pipe(1, up, up, up, up, up, up, up, up, up, up, up, (n) => [n])).toEqualTypeOf<number[]>();
expectTypeOf(pipe(1, up, up, up, up, up, up, up, up, up, up, up, up, up)).toBeAny();
expectTypeOf(pipe(1, ...steps)).toBeAny();

// @ts-expect-error The first step gives a string.
pipe(1, String, up);
