import { expectTypeOf } from 'vitest';
import { applyIfNotNil } from './applyIfNotNil.js';

declare const name: string | null;
expectTypeOf(applyIfNotNil(name, (text) => text.length)).toEqualTypeOf<number | null>();
expectTypeOf(applyIfNotNil('a', (text) => text.length)).toEqualTypeOf<number>();
expectTypeOf(applyIfNotNil(name as unknown, String)).toEqualTypeOf<string | null | undefined>();
