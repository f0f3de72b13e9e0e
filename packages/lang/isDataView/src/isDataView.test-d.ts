import { expectTypeOf } from 'vitest';
import { isDataView } from './isDataView.js';

declare const input: DataView | string;
if (isDataView(input)) expectTypeOf(input).toEqualTypeOf<DataView>();
else expectTypeOf(input).toEqualTypeOf<string>();
