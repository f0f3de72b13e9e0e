import { join, relative } from 'node:path';
import { CATEGORIES, listMethods, ROOT, type Package } from '../workspace/packages.js';

export const DOCS: string = join(ROOT, 'docs');

/** The folder of docs/ that holds a page for each method. It is written for the site, and not committed. */
export const REFERENCE = 'reference';

/** A link from a page at the top of docs/ to a method's source. The site turns it into one to the method's page. */
export function sourceLink({ entry }: Package): string {
  return relative(DOCS, entry).replaceAll('\\', '/');
}

/** The methods of each category, under its title, in alphabetical order. */
export function methodsByCategory(): [title: string, methods: Package[]][] {
  const methods = listMethods().sort((a, b) => a.id.localeCompare(b.id, 'en'));
  return CATEGORIES.map((name) => [
    name[0].toUpperCase() + name.slice(1),
    methods.filter(({ category }) => category === name),
  ]);
}
