import { expectTypeOf } from 'vitest';
import { capitalizeWords } from './capitalizeWords.js';

expectTypeOf(['a', null].map(capitalizeWords)).toEqualTypeOf<string[]>();

// @ts-expect-error It takes text.
capitalizeWords(1);
