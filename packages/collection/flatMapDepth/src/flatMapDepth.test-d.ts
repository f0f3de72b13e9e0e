import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { flatMapDepth } from './flatMapDepth.js';

declare const users: readonly User[];
declare const byId: Record<string, User> | undefined;

expectTypeOf(flatMapDepth(users, (user) => [user.roles])).toEqualTypeOf<string[][]>();
expectTypeOf(flatMapDepth(users, (user) => [user.roles], 2)).toEqualTypeOf<string[]>();
expectTypeOf(flatMapDepth(byId, 'roles', Infinity)).toEqualTypeOf<string[]>();
