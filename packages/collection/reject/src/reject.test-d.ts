import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { reject } from './reject.js';

declare const byId: Record<string, User> | undefined;
declare const mixed: (string | number)[];
declare const tags: Set<string | number>;
declare function isText(value: unknown): value is string;

expectTypeOf(reject(mixed, isText)).toEqualTypeOf<number[]>();
expectTypeOf(reject(tags, isText)).toEqualTypeOf<number[]>();
expectTypeOf(reject(['a'], isText)).toEqualTypeOf<string[]>();
expectTypeOf(reject(byId, 'age')).toEqualTypeOf<User[]>();
