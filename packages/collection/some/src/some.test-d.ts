import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { some } from './some.js';

declare const users: readonly User[];
declare const byId: Record<string, User> | undefined;

expectTypeOf(some(byId, (user, id) => user.name === id)).toEqualTypeOf<boolean>();

// @ts-expect-error An age is a number.
some(users, { age: 'three' });
