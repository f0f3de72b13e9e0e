import { expectTypeOf } from 'vitest';
import { overEvery } from './overEvery.js';

declare const hasId: (value: unknown) => value is { id: number };
declare const hasName: (value: unknown) => value is { name: string };

expectTypeOf(([] as unknown[]).filter(overEvery(hasId, hasName))).toEqualTypeOf<
  ({ id: number } & { name: string })[]
>();
expectTypeOf([1].filter(overEvery<number>((n) => n > 0, Number.isInteger))).toEqualTypeOf<number[]>();
