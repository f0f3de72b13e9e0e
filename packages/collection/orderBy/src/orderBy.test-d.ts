import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { orderBy } from './orderBy.js';

declare const users: readonly User[];
declare const byId: Record<string, User> | undefined;

expectTypeOf(orderBy(users, ['name', (user) => user.age], ['asc', 'desc'])).toEqualTypeOf<User[]>();
expectTypeOf(orderBy(byId, (user) => user.age, 'desc')).toEqualTypeOf<User[]>();

// @ts-expect-error There is no such direction.
orderBy(users, 'name', 'down');
