import type { Difference } from './difference.js';

export const differences: Difference[] = [
  {
    kind: 'Growth',
    methods: ['trim', 'trimEnd', 'trimStart'],
    example: "trim('a'.repeat(1e6), 'b'.repeat(1e6) + 'a')",
    lodash: 'quadratic time',
    dashlet: 'linear time',
  },
  {
    kind: 'Growth',
    methods: ['template'],
    example: "template('<%'.repeat(5e5))",
    lodash: 'quadratic time',
    dashlet: 'linear time, for the default tags and for any of the form `/{{([\\s\\S]+?)}}/`',
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['truncate'],
    example: "truncate('one two three', { length: 9, separator: /\\b/ })",
    lodash: 'never returns, as the separator matches an empty text',
    dashlet: "`'one tw...'`",
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['template'],
    example: "template('a{{1}}b', { interpolate: /{{(.+?)(}})/g })()",
    lodash: 'garbled output, if a delimiter has more groups than one, or none, or is no regular expression',
    dashlet: "`'a1b'`: the first group is the code",
  },
  {
    kind: 'Private details',
    methods: ['template'],
    example: "template('<%- a\\n%>').source",
    lodash: "has a needless `+ ''`, and stack traces name the template `lodash.templateSources[n]`",
    dashlet: "has no `+ ''`, and they name it `dashlet.template`",
  },
  {
    kind: 'Private details',
    methods: ['template', 'templateSettings'],
    example: 'Object.keys(templateSettings.imports._)',
    lodash: 'the whole library; only `escape` in the `lodash.template` package',
    dashlet: "`['escape']`, unless a fuller library is put there",
  },
];
