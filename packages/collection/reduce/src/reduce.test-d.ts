import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { reduce } from './reduce.js';

declare const users: readonly User[];
declare const byId: Record<string, User> | undefined;
declare const scores: ReadonlyMap<Date, number>;

expectTypeOf(reduce(users, (total, user) => total + user.age, 0)).toEqualTypeOf<number>();
expectTypeOf(reduce(scores, (best, score) => Math.max(best, score))).toEqualTypeOf<number | undefined>();
expectTypeOf(reduce<User, string[]>(users, (names, user) => [...names, user.name], [])).toEqualTypeOf<
  string[]
>();
expectTypeOf(reduce(byId, (text, _, id) => text + id, '')).toEqualTypeOf<string>();

// @ts-expect-error The result changes type.
reduce(users, (_, user) => user.name, 0);
