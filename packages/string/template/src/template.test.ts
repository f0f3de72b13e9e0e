import { templateSettings } from 'dashlet.templatesettings';
import { afterEach, expect, test } from 'vitest';
import { template } from './template.js';

const original = { ...templateSettings };
afterEach(() => void Object.assign(templateSettings, original));

test('inserts values, raw or escaped', () => {
  expect(template('<%= a %> ${a} <%- a %>')({ a: '<i>' })).toBe('<i> <i> &lt;i&gt;');
});

test('inserts nothing for null and undefined, and does not add numbers up', () => {
  expect(template('<%= a %><%- b %><%= c %><%= c %>')({ a: null, b: undefined, c: 1 })).toBe('11');
});

test('runs code, which can print and can span tags', () => {
  expect(template('<% for (const n of list) print(n, ";") %>')({ list: [1, 2] })).toBe('1;2;');
  expect(template('<% switch (n) { case 1: %>one<% } %>')({ n: 1 })).toBe('one');
});

test('keeps quotes, backslashes and line ends in text', () => {
  const text = '\'"`\\n\n\r\u2028\u2029';
  expect(template(text)()).toBe(text);
  expect(template(null)()).toBe('');
});

test('leaves an unclosed tag as text, and still reads the tags after it', () => {
  expect(template('<% ${1} ${ \\\n ${2}')()).toBe('<% 1 ${ \\\n 2');
});

test('offers the data as obj, and passes this on', () => {
  expect(template('<%= obj.a %><%= this.b %>').call({ b: 2 }, { a: 1 })).toBe('12');
});

test('names the data with variable', () => {
  expect(template('<%= row.a %> <%= typeof a %>', { variable: 'row' })({ a: 1 })).toBe('1 undefined');
});

test('adds imports to the shared ones', () => {
  expect(template('<%- twice("<") %>', { imports: { twice: (text) => text + text } })()).toBe('&lt;&lt;');
});

test('turns ${} off when interpolate is replaced', () => {
  expect(template('{{1}} ${2}', { interpolate: /{{([\s\S]+?)}}/g })()).toBe('1 ${2}');
  expect(template('${2}', { interpolate: templateSettings.interpolate })()).toBe('2');
});

test('turns a kind of tag off with null', () => {
  expect(template('<%= 1 %>', { escape: null, evaluate: null, interpolate: null })()).toBe('<%= 1 %>');
});

test('takes the first group of a delimiter as the code', () => {
  expect(template('a{{1}}b', { interpolate: /{{(.+?)(}})/g })()).toBe('a1b');
  expect(template('a#b', { interpolate: /#?/g })()).toBe('ab');
});

test('follows templateSettings', () => {
  Object.assign(templateSettings, { interpolate: /\[(.+?)\]/g, variable: 'it', imports: undefined });
  expect(template('[it.a]')({ a: 1 })).toBe('1');
});

test('follows the settings of a library that stands as _', () => {
  const library = { name: 'mine' };
  library.templateSettings = { interpolate: /\[(.+?)\]/g, imports: { _: library } };
  templateSettings.imports = { _: library };
  expect(template('[_.name]')()).toBe('mine');
});

test('has source that works by itself', () => {
  const { source } = template('<%- a %>!');
  // oxlint-disable-next-line no-new-func -- This is how a precompiled template is loaded.
  const render = new Function('_', `return ${source}`)({ escape: (text) => `(${text})` });
  expect(render({ a: 1 })).toBe('(1)!');
});

test('puts the source on a syntax error', () => {
  expect(() => template('<% if ( %>')).toThrow(
    expect.objectContaining({ name: 'SyntaxError', source: expect.stringContaining(' if ( ;') }),
  );
});

test('names the template in stack traces', () => {
  expect(template('<%= new Error().stack %>', { sourceURL: 'mail.jst' })()).toContain('mail.jst:');
});

test('works as a callback', () => {
  expect(['${1}', '${2}'].map(template).map((render) => render())).toEqual(['1', '2']);
});

test('carries nothing over from one template to the next', () => {
  expect(template('<% never closed')()).toBe('<% never closed');
  expect(template('<% print(1) %>${2}')()).toBe('12');
  expect(template('<%= 1 %>${2}', { interpolate: /<%=([\s\S]+?)%>/g })()).toBe('1${2}');
  expect(template('<%= 1 %>${2}')()).toBe('12');
});
