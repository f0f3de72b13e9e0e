import { expectTypeOf } from 'vitest';
import { mergeWith } from './mergeWith.js';

expectTypeOf(
  mergeWith({ a: 1 }, { b: 'x' }, (current: number, incoming: number) => current + incoming),
).toEqualTypeOf<{ a: number } & { b: string }>();
expectTypeOf(
  mergeWith({ a: 1 }, { b: 'x' }, { c: true }, (_current, _incoming, key) => key.trim()).c,
).toEqualTypeOf<boolean>();

declare const layers: { b: string }[];
expectTypeOf(mergeWith({ a: 1 }, ...layers, () => undefined).b).toEqualTypeOf<string>();
expectTypeOf(mergeWith({ a: 1 }, { b: 'x' }, { c: true }).a).toEqualTypeOf<number>();
