import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { groupBy } from './groupBy.js';

declare const users: readonly User[];
declare const scores: ReadonlyMap<Date, number>;

expectTypeOf(groupBy(users, 'age')).toEqualTypeOf<Record<string, User[]>>();
expectTypeOf(groupBy<User>(users, (user) => user.age)).toEqualTypeOf<Record<string, User[]>>();
expectTypeOf(groupBy(scores, Math.floor)).toEqualTypeOf<Record<string, number[]>>();

// @ts-expect-error A number is not a collection.
groupBy(7);
