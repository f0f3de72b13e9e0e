import { expectTypeOf } from 'vitest';
import { debounceAsync } from './debounceAsync.js';

const search = debounceAsync(async (text: string) => [text], 5, { maxWait: 20 });
expectTypeOf(search('a')).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(search.pending()).toEqualTypeOf<boolean>();

// @ts-expect-error The text is a string.
void search(1);
