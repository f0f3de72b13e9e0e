import { readDoc } from '../workspace/jsdoc.js';
import type { Package } from '../workspace/packages.js';
import { isInLodash } from './differences.js';
import { headingLink, joinBlocks } from './markdown.js';
import { methodsByCategory, sourceLink } from './places.js';

function item(method: Package): string {
  const mark = isInLodash(method.id) ? '' : ' †';
  return `- [${method.id}](${sourceLink(method)})${mark}: ${readDoc(method).summary}`;
}

/** The text of docs/methods.md. */
export function methodsPage(): string {
  const categories = methodsByCategory();
  const all = categories.flatMap(([, methods]) => methods);
  const added = all.filter(({ id }) => !isInLodash(id));
  return joinBlocks([
    '# Methods',
    `Each of these ${all.length} methods is a package, named in lower case: \`isEqual\` is \`dashlet.isequal\`. The \`dashlet\`
package holds them all. † marks the ${added.length} that lodash lacks.`,
    categories.map(([title]) => headingLink(title)).join(' · '),
    ...categories.flatMap(([title, methods]) => [`## ${title}`, methods.map(item).join('\n')]),
  ]);
}
