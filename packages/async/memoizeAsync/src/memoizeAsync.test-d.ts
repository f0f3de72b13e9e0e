import { expectTypeOf } from 'vitest';
import { memoizeAsync } from './memoizeAsync.js';

const load = memoizeAsync((id: number) => ({ id }), { maxAge: 5 });
expectTypeOf(load(1)).toEqualTypeOf<Promise<{ id: number }>>();
load.clear();

// @ts-expect-error The id is needed.
void load();
