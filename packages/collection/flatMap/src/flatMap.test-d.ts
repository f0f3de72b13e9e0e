import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { flatMap } from './flatMap.js';

declare const users: readonly User[];
declare const byId: Record<string, User> | undefined;

expectTypeOf(flatMap(users, (user) => user.roles)).toEqualTypeOf<string[]>();
expectTypeOf(flatMap(users, 'roles')).toEqualTypeOf<string[]>();
expectTypeOf(flatMap(byId, (user) => (user.age ? [user] : []))).toEqualTypeOf<User[]>();
expectTypeOf(flatMap<User, number>(users, (user) => user.age)).toEqualTypeOf<number[]>();
expectTypeOf(flatMap([[1], [2]])).toEqualTypeOf<number[]>();
