import { expectTypeOf } from 'vitest';
import { rejectKeys } from './rejectKeys.js';

declare const row: { _rev: number; title: string };

expectTypeOf(rejectKeys(row, (key) => key.length > 4)).toEqualTypeOf<{ _rev?: number; title?: string }>();
expectTypeOf(rejectKeys(row, (key): key is `_${string}` => key[0] === '_')).toEqualTypeOf<{
  title: string;
}>();
