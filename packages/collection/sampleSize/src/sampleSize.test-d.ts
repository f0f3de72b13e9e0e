import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { sampleSize } from './sampleSize.js';

declare const users: readonly User[];
declare const byId: Record<string, User> | undefined;

expectTypeOf(sampleSize<User>(users, 2)).toEqualTypeOf<User[]>();
expectTypeOf(sampleSize(byId)).toEqualTypeOf<User[]>();
