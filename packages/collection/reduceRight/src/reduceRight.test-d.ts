import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { reduceRight } from './reduceRight.js';

declare const users: readonly User[];
declare const scores: ReadonlyMap<Date, number>;

expectTypeOf(reduceRight(users, (total, user) => total + user.age, 0)).toEqualTypeOf<number>();
expectTypeOf(reduceRight(scores, (best, score) => Math.max(best, score))).toEqualTypeOf<number | undefined>();
