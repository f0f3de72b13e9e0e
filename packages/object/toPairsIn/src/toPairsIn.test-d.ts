import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { toPairsIn } from './toPairsIn.js';

declare const byId: Record<string, User> | undefined;
declare const scores: ReadonlyMap<Date, number>;

expectTypeOf(toPairsIn(byId)).toEqualTypeOf<[string, User][]>();
expectTypeOf(toPairsIn(scores)).toEqualTypeOf<[Date, number][]>();
