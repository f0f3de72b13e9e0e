import { expectTypeOf } from 'vitest';
import { upperFirst } from './upperFirst.js';

expectTypeOf(upperFirst('onClick')).toEqualTypeOf<'OnClick'>();
expectTypeOf(upperFirst('a' as 'a' | null)).toEqualTypeOf<string>();
expectTypeOf(['a'].map(upperFirst)).toExtend<string[]>();
