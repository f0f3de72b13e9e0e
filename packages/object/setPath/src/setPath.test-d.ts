import { expectTypeOf } from 'vitest';
import { setPath } from './setPath.js';

declare const state: { todos: { done: boolean }[]; user?: { name: string } };
declare const somePath: string;
expectTypeOf(setPath(state, 'todos[0].done', true)).toEqualTypeOf<typeof state>();
setPath(state, ['user', 'name'], 'Ada');
setPath(state, somePath, 1);
setPath(state, 'not.declared', 1);
export const withValue = <T>(object: T, path: string, value: unknown): T => setPath(object, path, value);
export const withKey = <T, K extends keyof T>(object: T, key: K, value: T[K]): T =>
  setPath(object, key, value);

// @ts-expect-error `done` is a boolean.
setPath(state, 'todos[0].done', 'yes');
