import { expectTypeOf } from 'vitest';
import { camelCaseKeys } from './camelCaseKeys.js';

declare const row: { user_id: number; line_items?: readonly { made_at: Date }[]; pair: [{ a_b: 1 }, null] };
expectTypeOf(camelCaseKeys(row)).toEqualTypeOf<{
  userId: number;
  lineItems?: { madeAt: Date }[];
  pair: [{ aB: 1 }, null];
}>();
expectTypeOf(camelCaseKeys([{ a_b: { c_d: 1 } }], { deep: false })).toEqualTypeOf<
  { aB: { c_d: number } }[]
>();
expectTypeOf(camelCaseKeys({ _id: 1, a_b: 1 }, { exclude: ['_id'] })).toEqualTypeOf<{
  _id: number;
  aB: number;
}>();
expectTypeOf(camelCaseKeys({ a_b: 1 }, { exclude: [/a/] })).toEqualTypeOf<{ [key: string]: number }>();
expectTypeOf([{ a_b: 1 }].map(camelCaseKeys)).toEqualTypeOf<{ aB: number }[]>();
expectTypeOf(camelCaseKeys({} as Record<string, { a_b: 1 }>)).toEqualTypeOf<{ [key: string]: { aB: 1 } }>();
expectTypeOf(camelCaseKeys(JSON.parse('{}'))).toBeAny();

type Json = string | Json[] | { [key: string]: Json };
declare const json: Json;
export const converted: Json = camelCaseKeys(json);

// @ts-expect-error The old key is gone.
void camelCaseKeys(row).user_id;
