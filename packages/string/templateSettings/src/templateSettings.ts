import { escape } from 'dashlet.escape';

// oxlint-disable-next-line typescript/no-explicit-any -- only `any` admits an interface, and lets members be read back
type Imports = Record<string, any>;

export interface TemplateSettings {
  /** Matches a tag whose value is inserted as escaped HTML. Its one group captures the code. */
  escape?: RegExp | null | undefined;
  /** Matches a tag whose code is run, and inserts nothing. */
  evaluate?: RegExp | null | undefined;
  /** Matches a tag whose value is inserted as it is. `${…}` also does that, until this is replaced. */
  interpolate?: RegExp | null | undefined;
  /** The name of the data in a template. Without one, the data's properties are variables. */
  variable?: string | undefined;
  /** Further variables that templates can use. */
  imports?: Imports | undefined;
}

/** The settings with `imports` present, so that it can be added to. */
export interface SharedTemplateSettings extends TemplateSettings {
  imports: Imports;
}

function createSettings(): SharedTemplateSettings {
  const interpolate = /<%=([\s\S]+?)%>/g;
  return {
    escape: /<%-([\s\S]+?)%>/g,
    evaluate: /<%([\s\S]+?)%>/g,
    interpolate: Object.defineProperty(interpolate, Symbol.for('dashlet.defaultInterpolate'), {
      value: true,
    }),
    variable: '',
    imports: { _: { escape } },
  };
}

/** Keeps the settings on the global object, where the ESM build, the CommonJS build and other copies all find them. */
function sharedSettings(): SharedTemplateSettings {
  const key = Symbol.for('dashlet.templateSettings');
  const settings: SharedTemplateSettings = Reflect.get(globalThis, key) ?? createSettings();
  // A frozen global object refuses quietly, and each copy then has settings of its own.
  Reflect.defineProperty(globalThis, key, { value: settings, configurable: true });
  return settings;
}

/**
 * The default options of `template`, as one object that the whole program shares. Changing a property affects
 * every template compiled afterwards.
 *
 * `imports._` is what templates know as `_`. It holds `escape`, and can be replaced by a fuller library. If that
 * library has a `templateSettings` property, `template` takes its defaults from there.
 *
 * @see template, escape
 * @keywords template delimiters, mustache style tags, default template options
 * @example
 * templateSettings.imports.shout = (text) => `${text}!`;
 * template('<%= shout(word) %>')({ word: 'Go' }); // => 'Go!'
 * delete templateSettings.imports.shout;
 */
export const templateSettings: SharedTemplateSettings = /* @__PURE__ */ sharedSettings();
