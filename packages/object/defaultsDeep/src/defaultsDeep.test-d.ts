import { expectTypeOf } from 'vitest';
import { defaultsDeep } from './defaultsDeep.js';

declare const maybe: { c: boolean } | undefined;
declare const layers: readonly { b: string }[];

expectTypeOf(defaultsDeep({ a: 1 }, { b: 'x' }).b).toEqualTypeOf<string>();
expectTypeOf(defaultsDeep({ a: 1 }, { b: 'x' }).undeclared).toBeAny();
expectTypeOf(defaultsDeep({ a: 1 }, maybe).c).toEqualTypeOf<boolean>();
expectTypeOf(defaultsDeep({ a: 1 }, ...layers).b).toEqualTypeOf<string>();
expectTypeOf(defaultsDeep({}, { a: 1 }, { b: 1 }, { c: 1 }, { d: 1 }, { e: 1 })).not.toBeAny();
expectTypeOf(defaultsDeep<{ a: number }, { b: string }>({ a: 1 }, { b: 'x' }).b).toEqualTypeOf<string>();

export const generic = <T, U>(target: T, source: U): T & U => defaultsDeep(target, source);

// @ts-expect-error There must be a target.
defaultsDeep();
