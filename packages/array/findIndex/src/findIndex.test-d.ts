import { expectTypeOf } from 'vitest';
import { findIndex } from './findIndex.js';

type User = { id: number; name: string };
declare const users: readonly User[];

expectTypeOf(findIndex(users, { name: 'a' }, 1)).toEqualTypeOf<number>();

// @ts-expect-error Users have no age.
findIndex(users, { age: 1 });
