import { expectTypeOf } from 'vitest';
import { mapValuesDeep } from './mapValuesDeep.js';

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
declare const json: Json;
declare const data: {
  id: number;
  at: Date;
  tags: readonly string[];
  pair: [1, 2];
  more?: Map<string, Set<number>>;
};
declare const notice: { name: string; message: string; cause: Error };

expectTypeOf(
  mapValuesDeep(data, (leaf) => {
    expectTypeOf(leaf).toEqualTypeOf<number | string | Date>();
    return String(leaf);
  }),
).toEqualTypeOf<{
  id: string;
  at: string;
  tags: string[];
  pair: [string, string];
  more?: Map<string, Set<string>>;
}>();
expectTypeOf(mapValuesDeep(notice, Boolean)).toEqualTypeOf<{
  name: boolean;
  message: boolean;
  cause: boolean;
}>();
expectTypeOf(mapValuesDeep({ a: ['x'] }, 'length')).toEqualTypeOf<{ a: number[] }>();
mapValuesDeep(json, (leaf) => expectTypeOf(leaf).toEqualTypeOf<string | number | boolean | null>());

// @ts-expect-error Not every leaf is a number.
mapValuesDeep(data, (leaf: number) => leaf);
