// The output is laid out as Underscore's is, and has its variable names: templates in use refer to `obj` and `__p`,
// and builds store `source`. dashlet.template ends each code tag with a semicolon, which breaks `<% if (a) %>text`.
import type { Fields } from './types.js';

export interface TemplateSettings {
  /** Matches a tag whose value is inserted as escaped HTML. Its one group captures the code. */
  escape?: RegExp | null | undefined;
  /** Matches a tag whose value is inserted as it is. */
  interpolate?: RegExp | null | undefined;
  /** Matches a tag whose code is run, and inserts nothing. */
  evaluate?: RegExp | null | undefined;
  /** The name of the data in a template. Without one, the data's properties are variables. */
  variable?: string | undefined;
}

export interface CompiledTemplate<Data = object> {
  (data?: Data): string;
  /** The function's code, for compiling ahead of time. It expects `_` to be in scope. */
  source: string;
}

function tagOpenedBy(sign: string): RegExp {
  return new RegExp(`<%${sign}([\\s\\S]+?)%>`, 'g');
}

/** The settings that `_.templateSettings` starts as. */
export const templateSettings: TemplateSettings = {
  escape: /* @__PURE__ */ tagOpenedBy('-'),
  interpolate: /* @__PURE__ */ tagOpenedBy('='),
  evaluate: /* @__PURE__ */ tagOpenedBy(''),
};

/** Has one group, as a tag's pattern does, and matches nothing. */
const NO_TAG = '((?!))';
const LINE_ENDS: Record<string, string> = { '\n': 'n', '\r': 'r', '\u2028': 'u2028', '\u2029': 'u2029' };
const PRINT = "print=function(){__p+=__j.call(arguments,'');}";

/** A setting from the first layer that has it. What a polluted `Object.prototype` supplies never becomes code. */
function settingIn<K extends keyof TemplateSettings>(
  layers: (TemplateSettings | null | undefined)[],
  name: K,
): TemplateSettings[K] {
  const polluted = (Object.prototype as Fields)[name];
  return layers.map((layer) => layer?.[name]).find((value) => value !== undefined && value !== polluted);
}

function quoted(text: string): string {
  return text.replace(/[\n\r\u2028\u2029'\\]/g, (unsafe) => '\\' + (LINE_ENDS[unsafe] ?? unsafe));
}

/** The code for a tag. It closes the string literal before it, and opens the next. */
function codeFor([, escaped, inserted, statements]: RegExpMatchArray): string {
  const value = escaped || inserted;
  if (value) return `'+\n((__t=(${value}))==null?'':${escaped ? '_.escape(__t)' : '__t'})+\n'`;
  return statements ? `';\n${statements}\n__p+='` : '';
}

function statementsFor(text: string, tags: RegExp): string {
  let code = '';
  let copied = 0;
  for (const tag of text.matchAll(tags)) {
    code += quoted(text.slice(copied, tag.index)) + codeFor(tag);
    copied = tag.index + tag[0].length;
  }
  return `__p+='${code}${quoted(text.slice(copied))}';\n`;
}

/** Compiles a template that knows `library` as `_`. Earlier layers of settings win. */
export function compile(
  text: string,
  layers: (TemplateSettings | null | undefined)[],
  library: object,
): CompiledTemplate<unknown> {
  if (typeof text?.valueOf() !== 'string') throw new TypeError('Expected the text of a template');
  const patterns = (['escape', 'interpolate', 'evaluate'] as const).map((kind) => settingIn(layers, kind));
  const statements = statementsFor(
    text,
    new RegExp(patterns.map((pattern) => (pattern ? pattern.source : NO_TAG)).join('|'), 'g'),
  );
  // Converted once, so that what is checked is what is used.
  const variable = String(settingIn(layers, 'variable') || '');
  if (variable && !/^[\w$]+$/.test(variable.trim()))
    throw new Error(`variable is not a bare identifier: ${variable}`);

  const parameter = variable || 'obj';
  const scoped = variable ? statements : `with(obj||{}){\n${statements}}\n`;
  const body = `var __t,__p='',__j=Array.prototype.join,${PRINT};\n${scoped}return __p;\n`;
  try {
    // oxlint-disable-next-line no-new-func -- Compiling code is this function's purpose.
    const render = new Function(parameter, '_', body);
    const compiled = function (this: unknown, data: unknown): string {
      return render.call(this, data, library);
    };
    return Object.assign(compiled, { source: `function(${parameter}){\n${body}}` });
  } catch (error) {
    // Only the engine throws here, and it throws errors.
    throw Object.assign(error as Error, { source: body });
  }
}
