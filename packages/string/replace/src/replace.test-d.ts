import { expectTypeOf } from 'vitest';
import { replace } from './replace.js';

expectTypeOf(replace('a', /(a)/, (_, group: string, index: number) => group + index)).toEqualTypeOf<string>();

// @ts-expect-error A replacer returns a string.
replace('a', /a/, () => {});
