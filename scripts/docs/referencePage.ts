import { KINDS } from '../differences/kinds.js';
import { readDoc } from '../workspace/jsdoc.js';
import type { Package } from '../workspace/packages.js';
import type { Size } from './bundles.js';
import { comparison, isInLodash, LODASH_VERSION, subjectOf, type Difference } from './differences.js';
import { code, fenced, headingLink, joinBlocks, listed } from './markdown.js';
import type { Signature } from './signature.js';

export interface Facts {
  signature: Signature;
  size: Size;
  /** Every declared difference, of any method. */
  differences: Difference[];
}

const DIFFERENCES_PAGE = '../differences.md';

function bytes(count: number): string {
  return count < 1000 ? `${count} B` : `${(count / 1000).toFixed(1)} kB`;
}

function differencesOf(id: string, differences: Difference[]): string[] {
  if (!isInLodash(id)) return ['lodash has no method of this name.'];
  const own = differences.filter(({ methods }) => methods !== 'all' && methods.includes(id));
  const general = new Set(differences.filter(({ methods }) => methods === 'all').map(({ kind }) => kind));
  const links = listed([...general].map((kind) => headingLink(kind, DIFFERENCES_PAGE)));
  const sections = Object.entries(KINDS).flatMap(([kind, rule]) => {
    const blocks = own
      .filter((difference) => difference.kind === kind)
      .flatMap((difference) => {
        const subject = subjectOf(difference) ?? id;
        return [...(subject === id ? [] : [`As for ${code(subject)}:`]), ...comparison(difference)];
      });
    return blocks.length > 0 ? [`### ${kind}`, rule, ...blocks] : [];
  });
  return [
    `It behaves as in lodash ${LODASH_VERSION}, apart from ${own.length > 0 ? 'the cases below and ' : ''}what holds for any method: see ${links}.`,
    ...sections,
  ];
}

/** The text of a method's page on the site. */
export function referencePage(method: Package, { signature, size, differences }: Facts): string {
  const { id, name } = method;
  const { summary, description, examples } = readDoc(method);
  return joinBlocks([
    `---\ndescription: ${JSON.stringify(summary.replace(/[`"<>]/g, ''))}\npageClass: method\n---`,
    `# ${id}`,
    `<p class="facts" title="Bundled by esbuild, with all that it imports"><span>${bytes(size.minified)} minified</span> <span>${bytes(size.gzipped)} gzipped</span></p>`,
    description,
    'Until the packages are on the public registry, [install from a local one](../index.md#install).',
    fenced('sh', `npm install ${name}`),
    fenced('js', `import ${id} from '${name}';`),
    '## Example',
    ...examples.map((example) => fenced('js run', example)),
    '## Signature',
    fenced('ts', signature.declarations),
    ...(signature.types.trim() ? [`::: details Types\n${fenced('ts', signature.types)}\n:::`] : []),
    '## Differences from lodash',
    ...differencesOf(id, differences),
  ]);
}
