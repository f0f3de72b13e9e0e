import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { sortBy } from './sortBy.js';

declare const users: readonly User[];
declare const byId: Record<string, User> | undefined;
declare const scores: ReadonlyMap<Date, number>;
declare const loose: any;

expectTypeOf(sortBy(users, 'name', (user) => user.age)).toEqualTypeOf<User[]>();
expectTypeOf(sortBy(users, ['home.city', (user) => user.age])).toEqualTypeOf<User[]>();
expectTypeOf(sortBy<User>(users, [['home', 'city']])).toEqualTypeOf<User[]>();
expectTypeOf(sortBy(byId, (user) => user.age)).toEqualTypeOf<User[]>();
expectTypeOf(sortBy(scores)).toEqualTypeOf<number[]>();
expectTypeOf(sortBy(loose, 'a')).toEqualTypeOf<any[]>();

// @ts-expect-error A user has no height.
sortBy(users, (user) => user.height);
