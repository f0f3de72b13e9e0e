import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { shuffle } from './shuffle.js';

declare const users: readonly User[];
declare const scores: ReadonlyMap<Date, number>;

expectTypeOf(shuffle(users)).toEqualTypeOf<User[]>();
expectTypeOf(shuffle(scores)).toEqualTypeOf<number[]>();
