import { expectTypeOf } from 'vitest';
import type { Server, User } from '../../../../tests/support/shapes.js';
import { values } from './values.js';

declare const users: readonly User[];
declare const byId: Record<string, User> | undefined;
declare const loose: any;
declare const server: Server;

expectTypeOf(values<User>(byId)).toEqualTypeOf<User[]>();
expectTypeOf(values(server)).toEqualTypeOf<(string | number)[]>();
expectTypeOf(values(users)).toEqualTypeOf<User[]>();
expectTypeOf(values(loose)).toEqualTypeOf<any[]>();
expectTypeOf(values({} as object)).toEqualTypeOf<any[]>();
