import { expect, test } from 'vitest';
import { titleCase } from './titleCase.js';

test.each([
  ['lowers all but the first letter', 'FOO BAR', 'Foo Bar'],
  ['splits identifiers', '__parseHTMLFile-name__', 'Parse Html File Name'],
  ['splits around numbers', 'foo2bar', 'Foo 2 Bar'],
  ['keeps ordinals whole', 'the 21ST and 2ndPlace 1step', 'The 21st And 2nd Place 1 Step'],
  ['keeps accents', 'café-münü ÉCOLE', 'Café Münü École'],
  ['keeps combining marks', 'cafe\u0301Noir', 'Cafe\u0301 Noir'],
  ['keeps apostrophes inside words', "DON'T l’été", "Don't L’été"],
  ['keeps apostrophes around words', "'tis the dogs' day ' now", "'Tis The Dogs' Day Now"],
  ['sees case in any script', 'новыйЗАКАЗ żółtaŁódź 𐐨𐐀', 'Новый Заказ Żółta Łódź 𐐀 𐐀'],
  ['ends a word with a final sigma', 'ΩΣ ΟΔΟΣ', 'Ως Οδος'],
  ['leaves scripts without title case', '東京_नमस्ते_თბილისი', '東京 नमस्ते თბილისი'],
  ['copes with letters that change length', 'ﬁne İZMIR', 'Fine İzmir'],
  ['keeps emoji whole', 'go👩🏽‍🚀now 🇳🇴', 'Go 👩🏽‍🚀 Now 🇳🇴'],
  ['ends a run of emoji at ASCII', '🎂#1 *🎂2', '🎂 1 🎂 2'],
  ['keeps an emoji that is newer than the engine', 'a\u{1faff}b', 'A \u{1faff} B'],
  ['finds nothing in punctuation', '--', ''],
  ['takes a missing text as empty', null, ''],
])('%s', (_, text, expected) => {
  expect(titleCase(text)).toBe(expected);
});
