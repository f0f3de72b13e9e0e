import { expectTypeOf } from 'vitest';
import { filterBy } from './filterBy.js';

declare const rows: ReadonlyMap<string, { kg: number }>;
expectTypeOf(filterBy(rows, 'kg', 2, 'gt')).toEqualTypeOf<{ kg: number }[]>();

// @ts-expect-error There is no such operator.
filterBy(rows, 'kg', 2, '>');
