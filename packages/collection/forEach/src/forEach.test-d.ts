import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { forEach } from './forEach.js';

declare const users: readonly User[];
declare const byId: Record<string, User> | undefined;
declare const scores: ReadonlyMap<Date, number>;
declare const mixed: (string | number)[];

expectTypeOf(forEach(mixed, (value) => value)).toEqualTypeOf<(string | number)[]>();
expectTypeOf(forEach(users, (user, index) => user.age + index)).toEqualTypeOf<readonly User[]>();
expectTypeOf(forEach(scores, (score, day) => score + day.getTime())).toEqualTypeOf<
  ReadonlyMap<Date, number>
>();
forEach<User>(users, (user) => user.age);
forEach(byId, (user, id) => id.length + user.age);
