import { expectTypeOf } from 'vitest';
import { dedent } from './dedent.js';

expectTypeOf(dedent`a${1}`).toEqualTypeOf<string>();
expectTypeOf([' a'].map(dedent)).toEqualTypeOf<string[]>();

// @ts-expect-error It takes text.
dedent(1);
