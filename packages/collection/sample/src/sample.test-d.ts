import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { sample } from './sample.js';

declare const users: readonly User[];
declare const scores: ReadonlyMap<Date, number>;

expectTypeOf(sample(users)).toEqualTypeOf<User | undefined>();
expectTypeOf(sample(['a', 'b'] as const)).toEqualTypeOf<'a' | 'b'>();
expectTypeOf(sample(scores)).toEqualTypeOf<number | undefined>();
