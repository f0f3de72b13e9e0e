import { expectTypeOf } from 'vitest';
import { sortKeys } from './sortKeys.js';

expectTypeOf(sortKeys({ b: 1, a: '' }, { deep: true })).toEqualTypeOf<{ b: number; a: string }>();
expectTypeOf([{ a: 1 }].map(sortKeys)).toEqualTypeOf<{ a: number }[]>();

// @ts-expect-error Keys are strings.
sortKeys({}, { compare: (a: number, b: number) => a - b });
