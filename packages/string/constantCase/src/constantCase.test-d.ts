import { expectTypeOf } from 'vitest';
import { constantCase } from './constantCase.js';

expectTypeOf(['a', null].map(constantCase)).toEqualTypeOf<string[]>();

// @ts-expect-error It takes text.
constantCase(1);
