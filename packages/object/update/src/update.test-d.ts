import { expectTypeOf } from 'vitest';
import { update } from './update.js';

update({ a: { b: 1 } }, 'a.b', (current) => expectTypeOf(current).toEqualTypeOf<number>());
update({} as { a?: number }, 'a', (current) => expectTypeOf(current).toEqualTypeOf<number>());
expectTypeOf(update({ a: 1 }, 'missing', (current: string[] = []) => current).a).toEqualTypeOf<number>();
expectTypeOf(update({ a: 1 }, 'added', () => 1).added).toBeAny();

// @ts-expect-error The value there is a number.
update({ a: 1 }, 'a', (current) => current.length);
