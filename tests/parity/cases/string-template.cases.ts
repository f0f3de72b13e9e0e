import fc from 'fast-check';
import { anything, fresh, json, mostly, nil } from '../../support/values.js';
import { call, type Case, type Cases } from '../case.js';

const from = (...units: string[]) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength: 8, size: 'max' });

const TEXT = [...'x \n\r\'"\\`$%<>{}\u2028\u2029😀'];
const TAGS = [
  '<%= a %>',
  '<%- a %>',
  '<%=b%>',
  '<%-\nb\n%>',
  '${a}',
  '${ "\\}" }',
  '${}',
  '<%= d.a %>',
  '<%= obj.b %>',
  '<%= k %>',
  '<%= a, b %>',
  '<%= _.escape(a) %>',
  '<% print(a, b) %>',
  '<% if (a) { %>y<% } else { %>n<% } %>',
  '<% // note %>',
  '<% __p += 1 %>',
  '<% switch (a) { case 1: %>one<% } %>',
  '<% if (a) %>',
  '{{a}}',
  '{{{ b }}}',
  '[[ print(1) ]]',
  '<%= this.c %>',
];
const wellFormed = from(...TEXT, ...TAGS);
const noise = from(...TEXT, 'a', 'a', '<%', '<%=', '<%-', '%>', '%>', '${', '}', '{{', '}}');

const delimiter = fc.oneof(
  nil,
  fresh(
    () => /{{([\s\S]+?)}}/g,
    () => /\{\{\{(.+?)\}\}\}/,
    () => /\[\[([\s\S]+?)\]\]/g,
    () => /<%=([\s\S]+?)%>/g,
    () => /\$\{(\w*)/g,
    () => /{{(A)}}/i,
    () => /(.)^/,
  ),
);
const name = fc.constantFrom('d', 'k', '', '_', 'a b', 'a=1', 'a;', '1', '{a}');
const options = fc.record(
  {
    escape: delimiter,
    evaluate: delimiter,
    interpolate: delimiter,
    variable: fc.oneof(fc.constant('d'), name, nil),
    imports: fc.oneof(nil, fc.dictionary(fc.oneof(fc.constant('k'), name), json, { maxKeys: 2 })),
    sourceURL: fc.oneof(nil, noise),
  },
  { requiredKeys: [] },
);
const someOptions = fc.oneof(
  nil,
  options,
  options.map((given) => Object.create(given)),
  anything,
);
const data = mostly(fc.record({ a: fc.oneof(json, fc.constant('<&>')), b: anything }));

const rendered = (text: fc.Arbitrary<unknown>): Case => ({
  args: fc.tuple(text, someOptions, data),
  run: (method, [source, given, values]) => method(source, given).call({ c: 3 }, values),
});

/** lodash leaves a needless `+ ''` after an escaping tag of several lines. */
const tidy = (source: string) => source.replaceAll(") +\n'';", ');');

function sourceOf(compile: () => { source: string }) {
  try {
    return tidy(compile().source);
  } catch (error: any) {
    return [error.name, error.source === undefined ? error.message : tidy(error.source)];
  }
}

export default {
  template: [
    rendered(mostly(wellFormed)),
    rendered(noise),
    {
      ...call(fc.oneof(wellFormed, noise), someOptions),
      run: (method, args) => sourceOf(() => method(...args)),
    },
    {
      args: fc.tuple(fc.array(wellFormed, { maxLength: 3 }), data),
      run: (method, [texts, values]) => texts.map(method).map((render) => render(values)),
    },
  ],
  templateSettings: {
    ...call(noise),
    run: (settings, [text = '']) => [
      { ...settings, interpolate: String(settings.interpolate), imports: Object.keys(settings.imports) },
      settings.imports._.escape(text),
    ],
  },
} satisfies Cases;
