import { expectTypeOf } from 'vitest';
import { pick } from './pick.js';

declare const user: { id: number; name?: string; address: { city: string } };

expectTypeOf(pick(user, 'id', ['name'])).toEqualTypeOf<Pick<typeof user, 'id' | 'name'>>();
expectTypeOf(pick(user, ['id'] as const)).toEqualTypeOf<{ id: number }>();
expectTypeOf(pick(user, 'address.city')).toEqualTypeOf<Partial<typeof user>>();
expectTypeOf(pick(user as typeof user | null, 'id')).toEqualTypeOf<Partial<typeof user>>();

// @ts-expect-error An object is not a path.
pick(user, {});
