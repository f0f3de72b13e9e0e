import { expectTypeOf } from 'vitest';
import { reductions } from './reductions.js';

declare const words: readonly string[];
expectTypeOf(reductions(words, (total, word) => total + word.length, 0)).toEqualTypeOf<number[]>();
expectTypeOf(reductions(new Set(words), (text, word) => text + word)).toEqualTypeOf<string[]>();

// @ts-expect-error With no initial value, a step gives an item.
reductions(words, (_, word) => word.length);
