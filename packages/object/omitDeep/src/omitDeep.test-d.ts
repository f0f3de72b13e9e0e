import { expectTypeOf } from 'vitest';
import { omitDeep } from './omitDeep.js';

interface Folder {
  pin: number;
  at: Date;
  children: Folder[];
}
declare const folder: Folder;
declare const names: string[];

expectTypeOf(omitDeep({ pin: 1, all: [{ pin: 2, id: 3 }] }, 'pin')).toEqualTypeOf<{
  all: { id: number }[];
}>();
expectTypeOf(omitDeep(folder, ['pin']).children[0].at).toEqualTypeOf<Date>();
expectTypeOf(omitDeep({ a: { b: 1 } }, names)).toEqualTypeOf<{ a?: { b?: number } }>();

// @ts-expect-error The key is gone at every depth.
export const { pin } = omitDeep(folder, 'pin').children[0];
