import { expectTypeOf } from 'vitest';
import { filterKeys } from './filterKeys.js';

declare const row: { _rev: number; title: string };
declare const env: Record<string, string>;

expectTypeOf(filterKeys(row, (key) => key.length > 4)).toEqualTypeOf<{ _rev?: number; title?: string }>();
expectTypeOf(filterKeys(row, (key): key is `_${string}` => key[0] === '_')).toEqualTypeOf<{ _rev: number }>();
expectTypeOf(filterKeys(env, (key) => key.length > 4)).toEqualTypeOf<Record<string, string>>();

// @ts-expect-error A pattern is no test. Write `(key) => pattern.test(key)`.
filterKeys(env, /^APP_/);
