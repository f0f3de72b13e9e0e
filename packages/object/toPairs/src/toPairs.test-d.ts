import { expectTypeOf } from 'vitest';
import type { Server, User } from '../../../../tests/support/shapes.js';
import { toPairs } from './toPairs.js';

declare const byId: Record<string, User> | undefined;
declare const scores: ReadonlyMap<Date, number>;
declare const server: Server;

expectTypeOf(toPairs<User>(byId)).toEqualTypeOf<[string, User][]>();
expectTypeOf(toPairs(server)).toEqualTypeOf<[string, string | number][]>();
expectTypeOf(toPairs(scores)).toEqualTypeOf<[Date, number][]>();
expectTypeOf(toPairs(new Set([1]))).toEqualTypeOf<[number, number][]>();
