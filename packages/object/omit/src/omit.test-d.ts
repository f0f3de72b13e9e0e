import { expectTypeOf } from 'vitest';
import { omit } from './omit.js';

declare const user: { id: number; name: string; address: { city: string } };
declare const counts: Record<string, number>;
declare const names: string[];

expectTypeOf(omit(user, 'address', ['name'])).toEqualTypeOf<{ id: number }>();
expectTypeOf(omit(user, 'address', 'name', 'other')).toEqualTypeOf<{ id: number }>();
expectTypeOf(omit(user, names)).toEqualTypeOf<Partial<typeof user>>();
expectTypeOf(omit(counts, names)).toExtend<Record<string, number>>();

// @ts-expect-error An object is not a path.
omit(user, {});
