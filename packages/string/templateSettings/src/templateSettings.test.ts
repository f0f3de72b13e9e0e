import { expect, test } from 'vitest';
import { templateSettings } from './templateSettings.js';

test('has ERB delimiters, and escape as an import', () => {
  expect({ ...templateSettings, imports: Object.keys(templateSettings.imports) }).toEqual({
    escape: /<%-([\s\S]+?)%>/g,
    evaluate: /<%([\s\S]+?)%>/g,
    interpolate: /<%=([\s\S]+?)%>/g,
    variable: '',
    imports: ['_'],
  });
  expect(templateSettings.imports._.escape('<')).toBe('&lt;');
});

test('is the same object in a second copy of the module', async () => {
  const copy = await import('./templateSettings.js?copy');
  expect(copy).not.toBe(await import('./templateSettings.js'));
  expect(copy.templateSettings).toBe(templateSettings);
});
