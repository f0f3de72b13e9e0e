import { expectTypeOf } from 'vitest';
import { renameKeys } from './renameKeys.js';

declare const row: { _id: number; title: string; note?: string };
declare const names: Record<string, string>;

expectTypeOf(renameKeys(row, { _id: 'id', note: 'memo' })).toEqualTypeOf<{
  id: number;
  title: string;
  memo?: string;
}>();
expectTypeOf(renameKeys(row, { _id: 'title', absent: 'note' })).toEqualTypeOf<{
  title: number;
  note?: string;
}>();
expectTypeOf(renameKeys({ a: 1 }, names)).toEqualTypeOf<Record<string, number>>();
expectTypeOf(renameKeys({ a: 1 }, new Map([['a', 'b']]))).toEqualTypeOf<Record<string, number>>();

// @ts-expect-error A new name is a key.
renameKeys(row, { _id: true });
