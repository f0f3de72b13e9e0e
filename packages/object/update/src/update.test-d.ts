import { expectTypeOf } from 'vitest';
import { update } from './update.js';

update({ a: { b: 1 } }, 'a.b', (current) => expectTypeOf(current).toEqualTypeOf<number>());
expectTypeOf(update({ a: 1 }, 'missing', (current: string[] = []) => current)).toEqualTypeOf<{ a: number }>();

// @ts-expect-error The value there is a number.
update({ a: 1 }, 'a', (current: string) => current);
