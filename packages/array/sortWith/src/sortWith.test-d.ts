import { expectTypeOf } from 'vitest';
import { sortWith } from './sortWith.js';

declare const names: readonly string[];
expectTypeOf(sortWith(names, (a, b) => a.length - b.length)).toEqualTypeOf<string[]>();
expectTypeOf(sortWith(new Set([1n]), (a, b) => a - b)).toEqualTypeOf<bigint[]>();

// @ts-expect-error A comparator gives a number.
sortWith(names, (a, b) => a < b);
