import { toText } from '@dashlet/coerce';
import { templateSettings, type TemplateSettings } from 'dashlet.templatesettings';
import { generate } from './generate.js';
import { parse } from './parse.js';

export interface TemplateOptions extends TemplateSettings {
  /** The template's name in stack traces and debuggers. */
  sourceURL?: string | undefined;
}

export interface CompiledTemplate<Data extends object = object> {
  (data?: Data): string;
  /** The function's code, for compiling ahead of time. It expects the imports to be in scope. */
  source: string;
}

/** What could end a parameter list, or put code in it as a default value or a computed key. */
const UNSAFE_IN_NAME = /[\s,/=()[\]{}]/;

/** Own properties only, so that a polluted prototype supplies no code. */
function own<Key extends keyof TemplateOptions>(settings: TemplateOptions, key: Key): TemplateOptions[Key] {
  return Object.prototype.propertyIsEnumerable.call(settings, key) ? settings[key] : undefined;
}

/** The own imports of both, with those that were given first. */
function mergeImports(given: object | undefined, defaults: object | undefined): Map<string, unknown> {
  const imports = new Map(Object.entries(given ?? {}));
  for (const [name, value] of Object.entries(defaults ?? {})) {
    if (imports.get(name) === undefined) imports.set(name, value);
  }
  return imports;
}

/** A library that stands as `_` may have had its `templateSettings` replaced whole, and then those count. */
function currentSettings(): TemplateOptions {
  const library = Object(templateSettings.imports?._);
  const hasSettings = Object.prototype.hasOwnProperty.call(library, 'templateSettings');
  return hasSettings ? library.templateSettings : templateSettings;
}

function assertSafeName(name: string, option: string): void {
  if (UNSAFE_IN_NAME.test(name)) throw new Error(`Invalid \`${option}\` option passed into \`_.template\``);
}

/**
 * Compiles a template into a function that renders it with data. `<%= … %>` and `${…}` insert a value, `<%- … %>`
 * inserts it as escaped HTML, and `<% … %>` runs code, which can call `print`.
 *
 * A template is code: never compile one that you do not trust. Compiling uses `Function`, which a
 * Content-Security-Policy without `unsafe-eval` forbids; there, ship the `source` that you compiled beforehand. React
 * Native needs the `variable` option, since its engine has no `with` statement.
 *
 * @param [text] Literal text with tags in it. By default, empty.
 * @param [options] Settings for this template. By default, and for each one left out, those of `templateSettings`
 *   apply.
 * @param [options.escape] A pattern for the tag that inserts escaped HTML, whose one group captures the code. By
 *   default, `<%- … %>`.
 * @param [options.evaluate] A pattern for the tag that runs code and inserts nothing. By default, `<% … %>`.
 * @param [options.interpolate] A pattern for the tag that inserts a value as it is. By default, `<%= … %>` and `${…}`.
 * @param [options.variable] The name by which the template knows the data. By default there is none, and the data's
 *   properties are variables.
 * @param [options.imports] Further variables that the template can use, by name. By default, only `_`.
 * @param [options.sourceURL] The template's name in stack traces and debuggers. By default, `dashlet.template`.
 * @returns A function from data to text, with its code in the property `source`.
 * @see templateSettings, escape
 * @keywords string interpolation, render html, fill in placeholders, ejs
 * @example
 * template('Dear <%- name %>,')({ name: 'R&D' }); // => 'Dear R&amp;D,'
 * template('<% for (const n of sizes) { %>[${n}]<% } %>')({ sizes: [8, 10] }); // => '[8][10]'
 * template('{{ row.id }}', { interpolate: /{{(.+?)}}/g, variable: 'row' })({ id: 7 }); // => '7'
 * template('', { variable: 'a = run()' }); // throws Error
 */
export function template<Data extends object = object>(
  text?: string | null,
  options?: TemplateOptions,
): CompiledTemplate<Data>;
export function template(
  text: string | null | undefined,
  key: PropertyKey,
  collection: object,
): CompiledTemplate;
export function template(text?: unknown, options?: TemplateOptions | PropertyKey): CompiledTemplate {
  const markup = toText(text);
  const given: TemplateOptions = Object(options);
  const defaults: TemplateOptions = Object(currentSettings());
  const setting = <Key extends keyof TemplateOptions>(key: Key): TemplateOptions[Key] => {
    const value = own(given, key);
    return value === undefined ? own(defaults, key) : value;
  };
  const imports = mergeImports(own(given, 'imports'), own(defaults, 'imports'));
  const names = [...imports.keys()];
  // Converted once, so that what is checked is what is used.
  const variable = toText(setting('variable') || '');
  for (const name of names) assertSafeName(name, 'imports');
  assertSafeName(variable, 'variable');

  const delimiters = {
    escape: setting('escape'),
    interpolate: setting('interpolate'),
    evaluate: setting('evaluate'),
  };
  const source = generate(parse(markup, delimiters), variable);
  // With no serial number in the default name, the engine can reuse its work when a template is compiled again.
  const url = toText(setting('sourceURL') ?? 'dashlet.template').replace(/\s/g, ' ');
  try {
    // oxlint-disable-next-line no-new-func -- Compiling code is this method's purpose.
    const link = new Function(names.join(), `//# sourceURL=${url}\nreturn ${source}`);
    return Object.assign(link.apply(undefined, [...imports.values()]), { source });
  } catch (error) {
    // Only the engine throws here, and it throws errors.
    throw Object.assign(error as Error, { source });
  }
}
