import { expectTypeOf } from 'vitest';
import { findBy } from './findBy.js';

declare const rows: readonly { kg: number }[];
expectTypeOf(findBy(rows, 'kg', 2)).toEqualTypeOf<{ kg: number } | undefined>();

// @ts-expect-error There is no such operator.
findBy(rows, 'kg', 2, 'above');
