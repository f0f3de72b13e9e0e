import { expectTypeOf } from 'vitest';
import { assignWith } from './assignWith.js';

expectTypeOf(
  assignWith({ a: 1 }, { b: 'x' }, (current: number, incoming: number) => current + incoming),
).toEqualTypeOf<{ a: number } & { b: string }>();
expectTypeOf(
  assignWith({ a: 1 }, { b: 'x' }, { c: true }, (_current, _incoming, key) => key.trim()).c,
).toEqualTypeOf<boolean>();

declare const layers: { b: string }[];
expectTypeOf(assignWith({ a: 1 }, ...layers, () => undefined).b).toEqualTypeOf<string>();
expectTypeOf(assignWith({ a: 1 }, { b: 'x' }, { c: true }).a).toEqualTypeOf<number>();
