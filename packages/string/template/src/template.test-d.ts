import { expectTypeOf } from 'vitest';
import { template } from './template.js';

expectTypeOf(template('a')({ b: 1 })).toEqualTypeOf<string>();
expectTypeOf(template(null, { variable: 'row', imports: { Math } }).source).toEqualTypeOf<string>();
expectTypeOf(['a'].map(template)[0]()).toEqualTypeOf<string>();

// @ts-expect-error The data is not of the stated type.
template<{ id: number }>('a')({ id: 'one' });
// @ts-expect-error A delimiter is a regular expression.
template('a', { interpolate: '{{' });
