import { expectTypeOf } from 'vitest';
import { chunkBy } from './chunkBy.js';

declare const rows: readonly { day: number }[];
expectTypeOf(chunkBy(rows, (row) => row.day)).toEqualTypeOf<{ day: number }[][]>();

// @ts-expect-error It takes no shorthand.
chunkBy(rows, 'day');
