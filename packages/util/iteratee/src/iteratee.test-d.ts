import { expectTypeOf } from 'vitest';
import { iteratee } from './iteratee.js';

declare const users: { name: string }[];

expectTypeOf(users.map(iteratee('name'))).toEqualTypeOf<string[]>();
expectTypeOf(users.map(iteratee())).toEqualTypeOf<{ name: string }[]>();
expectTypeOf(users.map(iteratee({ name: 'a' }))).toEqualTypeOf<boolean[]>();
expectTypeOf(users.map(iteratee(['name', 'a']))).toEqualTypeOf<boolean[]>();
expectTypeOf(iteratee(Math.abs)).toEqualTypeOf<(x: number) => number>();
