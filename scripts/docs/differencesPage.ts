import { EVERYDAY } from '../differences/everyday.js';
import { KINDS } from '../differences/kinds.js';
import { comparison, LODASH_VERSION, subjectOf, type Difference } from './differences.js';
import { code, folded, headingLink, joinBlocks, listed } from './markdown.js';
import { OLD_PACKAGES, oldDifferencesSection } from './oldDifferences.js';

const MOST_NAMES_IN_HEADING = 3;

/** The heading that a difference goes under, and the methods that did not fit in it. */
function introduction(difference: Difference): string[] {
  const { methods } = difference;
  if (methods === 'all') return ['#### Any method'];
  const subject = subjectOf(difference) ?? '';
  const others = methods.filter((name) => name !== subject).sort();
  if (methods.length <= MOST_NAMES_IN_HEADING) return [`#### ${listed([subject, ...others])}`];
  return [`#### ${subject} and ${others.length} others`, `Also ${listed(others.map(code))}.`];
}

/** Differences that concern the same methods share a heading. Headings are in alphabetical order. */
function entries(differences: Difference[]): string[] {
  const groups = new Map<string, { subject: string; blocks: string[] }>();
  for (const difference of differences) {
    const key = [difference.methods].flat().sort().join();
    const group = groups.get(key) ?? {
      subject: subjectOf(difference) ?? '',
      blocks: introduction(difference),
    };
    group.blocks.push(...comparison(difference));
    groups.set(key, group);
  }
  return [...groups.values()]
    .sort((a, b) => a.subject.localeCompare(b.subject, 'en'))
    .flatMap(({ blocks }) => blocks);
}

function everydayEntries(): string[] {
  const shown = (result: string): string => (result === 'throws' ? 'TypeError' : code(result));
  return EVERYDAY.flatMap(({ change, example, lodash, dashlet }) => [
    change,
    ...comparison({ example, lodash: shown(lodash), dashlet: shown(dashlet) }),
  ]);
}

function kindSection(kind: string, rule: string, differences: Difference[]): string[] {
  const cases = differences.filter((difference) => difference.kind === kind);
  const caption = cases.length === 1 ? 'One case' : `${cases.length} cases`;
  return [`### ${kind}`, rule, ...(cases.length > 0 ? [folded(caption, entries(cases))] : [])];
}

/** The text of docs/differences.md. */
export function differencesPage(differences: Difference[]): string {
  return joinBlocks([
    '# Differences from lodash',
    `A method with a lodash namesake behaves as it does in lodash ${LODASH_VERSION}, quirks included, apart from what this page
lists. The parity tests run both libraries on generated input and on real objects, and fail on any other difference.`,
    `If you use \`lodash.*\` packages, also see ${headingLink(OLD_PACKAGES)}. [Stand-ins](stand-ins.md) has what is special to
replacing lodash whole.`,
    '## What an ordinary program could meet',
    ...everydayEntries(),
    '## Every difference, by kind',
    'Most of the rest need odd input, on which lodash crashes, hangs or loses data. Each kind holds for every method that it can apply to.',
    ...Object.entries(KINDS).flatMap(([kind, rule]) => kindSection(kind, rule, differences)),
    ...oldDifferencesSection(),
  ]);
}
