import { expectTypeOf } from 'vitest';
import { delay } from './delay.js';

expectTypeOf(delay((text: string) => text, 5, 'a')).toEqualTypeOf<number>();
delay((text) => text, 5, 'a');

// @ts-expect-error The argument is a string.
delay((text: string) => text, 5, 1);
