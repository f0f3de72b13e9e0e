import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { keyBy } from './keyBy.js';

declare const users: readonly User[];
declare const byId: Record<string, User> | undefined;

expectTypeOf(keyBy(users, 'name')).toEqualTypeOf<Record<string, User>>();
expectTypeOf(keyBy(byId, (user) => user.age)).toEqualTypeOf<Record<string, User>>();
