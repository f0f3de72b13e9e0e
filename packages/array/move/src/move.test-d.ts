import { expectTypeOf } from 'vitest';
import { move } from './move.js';

declare const names: readonly string[] | null;
expectTypeOf(move(names, 0, 1)).toEqualTypeOf<string[]>();

// @ts-expect-error Both indexes are needed.
move(names, 0);
