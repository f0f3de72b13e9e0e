import fc from 'fast-check';
import {
  asciiText,
  clusterText,
  markupText,
  numericText,
  spacedText,
  wordyText,
} from '../../support/texts.js';
import { anything, foreign, fresh, mostly, position, text } from '../../support/values.js';
import { asCallback, call, spyOf, type Cases } from '../case.js';

const subject = mostly(fc.oneof(asciiText, clusterText, spacedText));
const fragment = mostly(
  fc.oneof(fc.constantFrom('', ' ', 'a', 'B', '_-', 'ab', '😀', '\u0301'), clusterText, text),
);
const length = fc.oneof(fc.nat(24), position, fc.constantFrom(Infinity, -Infinity));
const pattern = fresh(
  () => / +/,
  () => /[a_]/g,
  () => /b/i,
  () => /(a)(.)/,
  () => /./uy,
  () => new foreign.RegExp('\\d', 'g'),
);
const separator = fc.oneof(fragment, pattern);

const whole = (input: fc.Arbitrary<string>) => [call(input), call(anything), asCallback(input)];
const cased = whole(wordyText);
const padded = [
  call(subject, length, fragment),
  call(clusterText, fc.nat(16), clusterText),
  asCallback(subject),
];
const trimmed = [
  call(subject, fragment),
  call(spacedText, spacedText),
  call(clusterText, clusterText),
  asCallback(subject),
];
const binary = fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 4 });
const affixed = [
  call(binary, binary, length),
  call(fc.oneof(subject, fc.constantFrom('null', 'undefined')), fragment, length),
  asCallback(subject),
];
const truncation = fc.record({ length, omission: fragment, separator }, { requiredKeys: [] });
const sentence = fc
  .array(fc.oneof(asciiText, clusterText, spacedText), { maxLength: 5 })
  .map((parts) => parts.join(' '));

export default {
  camelCase: cased,
  capitalize: cased,
  deburr: cased,
  endsWith: affixed,
  escape: whole(markupText),
  escapeRegExp: whole(markupText),
  kebabCase: cased,
  lowerCase: cased,
  lowerFirst: cased,
  pad: padded,
  padEnd: padded,
  padStart: padded,
  parseInt: [call(mostly(numericText), mostly(fc.integer({ min: -1, max: 37 }))), asCallback(numericText)],
  repeat: [call(subject, length), call(subject, length, anything), asCallback(subject)],
  replace: [
    call(
      subject,
      separator,
      fc.oneof(
        fragment,
        fc.constant('[$&$1]'),
        spyOf(() => 'x'),
      ),
    ),
    asCallback(subject),
  ],
  snakeCase: cased,
  split: [call(subject, separator, mostly(length)), call(clusterText, fc.constant('')), asCallback(subject)],
  startCase: cased,
  startsWith: affixed,
  toLower: cased,
  toUpper: cased,
  trim: trimmed,
  trimEnd: trimmed,
  trimStart: trimmed,
  truncate: [
    call(mostly(sentence), mostly(truncation)),
    call(sentence, fc.record({ length: fc.nat(24), separator })),
    asCallback(sentence),
  ],
  unescape: whole(markupText),
  upperCase: cased,
  upperFirst: cased,
  words: [...cased, call(subject, separator)],
} satisfies Cases;
