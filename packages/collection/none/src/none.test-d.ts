import { expectTypeOf } from 'vitest';
import { none } from './none.js';

expectTypeOf(none(new Map([['a', 1]]), (count, name) => count > name.length)).toEqualTypeOf<boolean>();

// @ts-expect-error The items are numbers.
none([1], (text: string) => text);
