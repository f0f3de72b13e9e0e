import { expectTypeOf } from 'vitest';
import type { Server, User } from '../../../../tests/support/shapes.js';
import { map } from './map.js';

declare const users: readonly User[];
declare const byId: Record<string, User> | undefined;
declare const scores: ReadonlyMap<Date, number>;
declare const loose: any;
declare const server: Server;

expectTypeOf(map(users, 'name')).toEqualTypeOf<string[]>();
expectTypeOf(map(users, 'home.city')).toEqualTypeOf<(string | undefined)[]>();
expectTypeOf(map(byId, 'age')).toEqualTypeOf<number[]>();
expectTypeOf(map(users, { age: 3 })).toEqualTypeOf<boolean[]>();
expectTypeOf(map(users, ['age', 3])).toEqualTypeOf<boolean[]>();
expectTypeOf(map(users)).toEqualTypeOf<User[]>();
expectTypeOf(map<User, number>(users, (user, index) => user.age + index)).toEqualTypeOf<number[]>();
expectTypeOf(map(byId, (_, id) => id)).toEqualTypeOf<string[]>();
expectTypeOf(map(scores, (_, day) => day)).toEqualTypeOf<Date[]>();
expectTypeOf(map(server, (value) => value)).toEqualTypeOf<(string | number)[]>();
expectTypeOf(map(loose, (_, key) => key.length)).toEqualTypeOf<any[]>();
export const column = <T, K extends keyof T>(rows: T[], key: K): T[K][] => map(rows, key);
export const listed = <T>(lookup: Record<string, T>): T[] => map(lookup, (value) => value);

// @ts-expect-error The callback takes the wrong type.
map(users, (name: string) => name);
