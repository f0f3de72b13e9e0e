import { expectTypeOf } from 'vitest';
import { maxBy } from './maxBy.js';

declare const peaks: readonly { metres: number }[] | null;
expectTypeOf(maxBy(peaks, 'metres')).toEqualTypeOf<{ metres: number } | undefined>();
expectTypeOf(maxBy(peaks, (peak) => peak.metres)).toEqualTypeOf<{ metres: number } | undefined>();
