import { expectTypeOf } from 'vitest';
import { omitDeepBy } from './omitDeepBy.js';

expectTypeOf(omitDeepBy({ a: [{ b: new Date() }] }, (value) => value == null)).toEqualTypeOf<{
  a?: { b?: Date }[];
}>();

// @ts-expect-error It takes no list of keys.
omitDeepBy({}, ['a']);
