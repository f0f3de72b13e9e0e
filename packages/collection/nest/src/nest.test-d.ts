import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { nest, type Groups } from './nest.js';

declare const users: readonly User[];
declare const columns: string[];
type Twice = Record<string, Record<string, User[]>>;

expectTypeOf(nest(users)).toEqualTypeOf<User[]>();
expectTypeOf(nest(users, 'age', (user) => user.name)).toEqualTypeOf<Twice>();
expectTypeOf(nest(new Set(users), ['age', 'name'])).toEqualTypeOf<Twice>();
expectTypeOf(nest(users, columns)).toEqualTypeOf<Groups<User>>();

// @ts-expect-error Users have no height.
nest(users, (user) => user.height);
