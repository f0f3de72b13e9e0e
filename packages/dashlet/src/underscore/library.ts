// What needs the whole of `_` is here, so that a bundler keeps all of it for whoever imports one of these.
import type { AnyFunction, Placeholder } from '@dashlet/call';
import { settleLibrary } from '@dashlet/chain';
import { addMethod, addWrapperMembers, startChain } from './chaining.js';
import * as methods from './methods.js';
import { root } from './support/root.js';
import { compile, templateSettings, type CompiledTemplate, type TemplateSettings } from './template.js';
import type { Path } from './types.js';
import type { Wrapped } from './wrapped.js';

/** The version of Underscore whose API this is. */
export const VERSION: string = '1.13.8';

type Methods = typeof methods;

/** The type of `_`. */
export interface Library extends Omit<Methods, 'iteratee' | 'toPath'>, Placeholder {
  <T>(value: T): Wrapped<T, false>;
  new <T>(value: T): Wrapped<T, false>;
  get iteratee(): Methods['iteratee'];
  set iteratee(custom: Methods['iteratee'] | AnyFunction<AnyFunction>);
  get toPath(): Methods['toPath'];
  set toPath(custom: Methods['toPath'] | AnyFunction<Path>);
  templateSettings: TemplateSettings;
  chain: typeof chain;
  mixin: typeof mixin;
  template: typeof template;
  VERSION: string;
  default: Library;
  _: Library;
}

/** Wraps a value so that methods can be called one after another, each at once. `value()` gives the result. */
export function chain<T>(value: T): Wrapped<T, true>;
export function chain(value: unknown): unknown {
  return startChain(library(value));
}

/** Adds an object's functions to `_` and to its wrappers, and returns `_`. */
export function mixin<Source extends object>(source: Source): Library & Source;
export function mixin(source: Record<string, AnyFunction>): Library {
  for (const name of methods.functions(source)) addMethod(name, source[name]);
  return library;
}

/** Compiles text with `<%= value %>`, `<%- escaped %>` and `<% code %>` tags. The text runs as code, so it must be trusted. */
export function template<Data = object>(text: string, settings?: TemplateSettings): CompiledTemplate<Data>;
export function template(
  text: string,
  settings?: TemplateSettings,
  laterSettings?: TemplateSettings,
): unknown {
  // Before Underscore 1.7 the settings came third, and they still may.
  return compile(text, [settings || laterSettings, library.templateSettings], library);
}

function createLibrary(): Library {
  addWrapperMembers();
  const members: Record<string, AnyFunction> = { ...methods, chain, mixin, template, default: root };
  for (const name of Object.keys(members)) addMethod(name, members[name]);
  // The loop gave it its methods, which the compiler cannot follow.
  return settleLibrary(Object.assign(root, { VERSION, templateSettings, _: root })) as unknown as Library;
}

/** Every method, on a function that wraps a value. It is also the placeholder of `partial`. */
export const library: Library = /* @__PURE__ */ createLibrary();
