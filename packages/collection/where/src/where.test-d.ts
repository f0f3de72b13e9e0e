import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { where } from './where.js';

declare const users: readonly User[];
expectTypeOf(where(users, { age: 3 })).toEqualTypeOf<User[]>();
expectTypeOf(where(new Set(users), { home: { city: 'Graz' } })).toEqualTypeOf<User[]>();

// @ts-expect-error An age is a number.
where(users, { age: '3' });
