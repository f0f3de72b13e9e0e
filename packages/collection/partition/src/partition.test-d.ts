import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { partition } from './partition.js';

declare const users: readonly User[];
declare const mixed: (string | number)[];
declare const tags: Set<string | number>;
declare function isText(value: unknown): value is string;

expectTypeOf(partition(mixed, isText)).toEqualTypeOf<[string[], number[]]>();
expectTypeOf(partition(tags, isText)).toEqualTypeOf<[string[], number[]]>();
expectTypeOf(partition(users, { age: 3 })).toEqualTypeOf<[User[], User[]]>();
