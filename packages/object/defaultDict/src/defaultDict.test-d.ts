import { expectTypeOf } from 'vitest';
import { defaultDict } from './defaultDict.js';

expectTypeOf(defaultDict(0)).toEqualTypeOf<Record<string, number>>();
expectTypeOf(defaultDict((key) => [key])).toEqualTypeOf<Record<string, string[]>>();
expectTypeOf(defaultDict<Date[]>(() => [])).toEqualTypeOf<Record<string, Date[]>>();

// @ts-expect-error The entries are of the default's type.
defaultDict(0, { a: 'x' });
