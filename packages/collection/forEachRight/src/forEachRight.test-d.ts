import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { forEachRight } from './forEachRight.js';

declare const users: readonly User[];
declare const scores: ReadonlyMap<Date, number>;

expectTypeOf(forEachRight(users, (user, index) => user.age + index)).toEqualTypeOf<readonly User[]>();
expectTypeOf(forEachRight(scores, (score, day) => score + day.getTime())).toEqualTypeOf<
  ReadonlyMap<Date, number>
>();
