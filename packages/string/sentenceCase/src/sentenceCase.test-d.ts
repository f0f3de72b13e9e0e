import { expectTypeOf } from 'vitest';
import { sentenceCase } from './sentenceCase.js';

expectTypeOf(['a', null].map(sentenceCase)).toEqualTypeOf<string[]>();

// @ts-expect-error It takes text.
sentenceCase(1);
