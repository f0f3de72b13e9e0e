import { expectTypeOf } from 'vitest';
import { interleave } from './interleave.js';

declare const names: readonly string[] | undefined;
expectTypeOf(interleave(names, [1])).toEqualTypeOf<(string | number)[]>();
expectTypeOf(interleave<number>([1], [2])).toEqualTypeOf<number[]>();

// @ts-expect-error Text is not a list here.
interleave('ab');
