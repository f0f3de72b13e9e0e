import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { readDoc } from '../workspace/jsdoc.js';
import { ROOT, type Package } from '../workspace/packages.js';
import type { Size } from '../budgets/sizes.js';
import { comparison, isInLodash, LODASH_VERSION, subjectOf, type Difference } from './differences.js';
import { code, fenced, folded, headingLink, joinBlocks, listed } from './markdown.js';
import type { Signature } from './signature.js';
import { othersInExamples, usageBlocks } from './usage.js';

export interface Facts {
  signature: Signature;
  size: Size;
  /** Every declared difference, of any method. */
  differences: Difference[];
  /** Every method. */
  methods: Package[];
}

const DIFFERENCES_PAGE = '../differences.md';

function bytes(count: number): string {
  return count < 1000 ? `${count} B` : `${(count / 1000).toFixed(1)} kB`;
}

const pageLink = (id: string): string => `[${id}](${id}.md)`;

/** The examples that are about this method. Where another method is the example, only the kind is named. */
function differencesOf(id: string, differences: Difference[]): string[] {
  if (!isInLodash(id)) return ['lodash has no method of this name.'];
  const applying = differences.filter(({ methods }) => methods === 'all' || methods.includes(id));
  const own = applying.filter((difference) => subjectOf(difference) === id);
  const kinds = new Set(applying.filter((each) => !own.includes(each)).map(({ kind }) => kind));
  const links = listed([...kinds].map((kind) => headingLink(kind, DIFFERENCES_PAGE)));
  const exceptions = [
    own.length > 0 && 'the cases below',
    kinds.size > 0 && `what it shares with other methods: ${links}`,
  ].filter(Boolean);
  return [
    `It behaves as in lodash ${LODASH_VERSION}${exceptions.length > 0 ? `, apart from ${exceptions.join(' and ')}` : ''}.`,
    ...own.flatMap(comparison),
  ];
}

/** A method's file, without the comment that the page is made from. */
function sourceOf({ entry }: Package): string {
  return readFileSync(entry, 'utf8').replace(/^\/\*\*\n(?: \*.*\n)*? \* @example\n[^]*?\*\/\n/m, '');
}

/** The text of a method's page on the site. */
export function referencePage(method: Package, { signature, size, differences, methods }: Facts): string {
  const { id, name, entry } = method;
  const doc = readDoc(method);
  const [opening, ...details] = doc.description.split('\n\n');
  const others = othersInExamples(method, doc, methods).map((each) => pageLink(each.id));
  return joinBlocks([
    `---\ndescription: ${JSON.stringify(doc.summary.replace(/[`"<>]/g, ''))}\npageClass: method\n---`,
    `# ${id}`,
    `<p class="facts" title="Bundled by esbuild, with all that it imports"><span>${bytes(size.minified)} minified</span> <span>${bytes(size.gzipped)} gzipped</span></p>`,
    opening,
    ...usageBlocks(method, doc, methods),
    ...details,
    '## Example',
    ...doc.examples.map((example) => fenced('js run', example)),
    ...(others.length > 0 ? [`The example also uses ${listed(others)}.`] : []),
    '## Install',
    fenced('sh', `npm install ${name}`),
    fenced('js', `import ${id} from '${name}';`),
    'Until the packages are on the public registry, [install from a local one](../index.md#install).',
    ...(doc.related.length > 0 ? ['## Related', doc.related.map(pageLink).join(' · ')] : []),
    '## Differences from lodash',
    ...differencesOf(id, differences),
    '## Types and source',
    folded('TypeScript signatures', [fenced('ts', `${signature.declarations}\n${signature.types}`)]),
    folded('Source', [code(relative(ROOT, entry).replaceAll('\\', '/')), fenced('ts', sourceOf(method))]),
  ]);
}
