import { expectTypeOf } from 'vitest';
import type { Server, User } from '../../../../tests/support/shapes.js';
import { transform } from './transform.js';

declare const users: readonly User[];
declare const byId: Record<string, User> | undefined;
declare const server: Server;

expectTypeOf(transform(users, (names, user) => names.push(user.name), [] as string[])).toEqualTypeOf<
  string[]
>();
expectTypeOf(transform<User, number[]>(users, (ages, user) => ages.push(user.age), [])).toEqualTypeOf<
  number[]
>();
expectTypeOf(
  transform(byId, (ages: Record<string, number>, user, id) => (ages[id] = user.age), {}),
).toEqualTypeOf<Record<string, number>>();
expectTypeOf(transform(server, (copy, value, key) => (copy[key] = value))).toEqualTypeOf<
  Record<string, unknown>
>();
