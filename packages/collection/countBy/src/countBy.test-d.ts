import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { countBy } from './countBy.js';

declare const users: readonly User[];
declare const byId: Record<string, User> | undefined;

expectTypeOf(countBy(byId, (user) => user.age)).toEqualTypeOf<Record<string, number>>();

// @ts-expect-error The callback gets no index.
countBy(users, (_: User, index: number) => index);
