import { expectTypeOf } from 'vitest';
import { isSet } from './isSet.js';

declare const colours: Set<string> | string[];
if (isSet(colours)) expectTypeOf(colours).toEqualTypeOf<Set<string>>();
