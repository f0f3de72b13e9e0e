import { expectTypeOf } from 'vitest';
import { duplicates } from './duplicates.js';

declare const rows: readonly { id: number }[] | undefined;
expectTypeOf(duplicates(rows, 'id')).toEqualTypeOf<{ id: number }[]>();

// @ts-expect-error The items have no name.
duplicates(rows, (row) => row.name);
