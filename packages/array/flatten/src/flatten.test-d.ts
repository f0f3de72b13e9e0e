import { expectTypeOf } from 'vitest';
import { flatten } from './flatten.js';

type User = { id: number; name: string };
declare const users: readonly User[];
declare const ids: readonly number[];

expectTypeOf(flatten([ids, [1], 2])).toEqualTypeOf<number[]>();
expectTypeOf(flatten([[users]])).toEqualTypeOf<(readonly User[])[]>();
expectTypeOf(flatten<number>([[1], 2])).toEqualTypeOf<number[]>();
expectTypeOf([[ids]].map(flatten)).toEqualTypeOf<number[][]>();

// @ts-expect-error A number is not a list.
flatten(1);
