import { expectTypeOf } from 'vitest';
import { unflattenObject } from './unflattenObject.js';

expectTypeOf(unflattenObject({ 'a.b': 1 })).toEqualTypeOf<Record<string, unknown>>();
export const settings: { a: { b: number } } = unflattenObject({ 'a.b': 1 });

// @ts-expect-error It takes an object.
unflattenObject(null);
