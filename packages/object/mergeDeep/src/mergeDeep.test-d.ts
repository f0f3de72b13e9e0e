import { expectTypeOf } from 'vitest';
import { mergeDeep } from './mergeDeep.js';

interface Config {
  db: { host: string; port: number };
  tags: string[];
}
declare const defaults: Config;
declare const given: { db?: { port?: number } } | undefined;
declare const many: Config[];

expectTypeOf(mergeDeep([defaults, given])).branded.toEqualTypeOf<Config>();
expectTypeOf(mergeDeep(many)).branded.toEqualTypeOf<Config>();
expectTypeOf(
  mergeDeep([
    { a: { x: 1 }, b: 1 },
    { a: { y: '' }, b: null },
  ]),
).branded.toEqualTypeOf<{
  a: { x: number; y: string };
  b: null;
}>();
expectTypeOf(mergeDeep([{ list: [1] }, { list: [''] }]).list).toEqualTypeOf<string[]>();
expectTypeOf(mergeDeep([{ list: [1] }, { list: [''] }], { arrays: 'concat' }).list).toEqualTypeOf<
  (number | string)[]
>();
expectTypeOf(
  mergeDeep([{ list: [1] }, { list: [''] }], { arrays: (a, b) => [...b, ...a] }).list,
).toEqualTypeOf<(number | string)[]>();
expectTypeOf(mergeDeep([defaults, JSON.parse('{}')])).toBeAny();

// @ts-expect-error The objects go in a list.
mergeDeep(defaults, given);
// @ts-expect-error There is no such rule.
mergeDeep([defaults], { arrays: 'merge' });
