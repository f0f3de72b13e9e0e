import { expectTypeOf } from 'vitest';
import { uncurry } from './uncurry.js';

const made = uncurry((text: string) => (times: number) => text.repeat(times));
expectTypeOf(made('a', 2)).toEqualTypeOf<string>();
expectTypeOf(made('a')).toEqualTypeOf<(times: number) => string>();

// @ts-expect-error The second argument is a number.
made('a', 'b');
