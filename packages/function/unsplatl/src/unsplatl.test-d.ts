import { expectTypeOf } from 'vitest';
import { unsplatl } from './unsplatl.js';

const made = unsplatl((words: string[], width: number) => words.join().padEnd(width));
expectTypeOf(made('a', 'b', 5)).toEqualTypeOf<string>();

// @ts-expect-error The width comes last.
made('a', 'b');
