import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DefaultTheme } from 'vitepress';
import { DOCS, methodsByCategory, REFERENCE } from '../../scripts/docs/places.js';

type Item = DefaultTheme.SidebarItem;

/** The pages that a new reader wants first. Any other follows in alphabetical order. */
const FIRST = ['migrate.md', 'stand-ins.md', 'methods.md', 'differences.md'];

/** The pages in a folder of docs/, each under its first heading. */
function pagesIn(folder: string): { text: string; link: string }[] {
  const files = readdirSync(join(DOCS, folder)).filter((file) => file.endsWith('.md') && file !== 'index.md');
  const ordered = new Set([...FIRST.filter((file) => files.includes(file)), ...files.sort()]);
  return [...ordered].map((file) => {
    const name = file.slice(0, -'.md'.length);
    const heading = /^# (.+)/m.exec(readFileSync(join(DOCS, folder, file), 'utf8'))?.[1];
    return { text: heading?.replace(/[`\\]/g, '') ?? name, link: `${folder}${name}` };
  });
}

/** The pages at the top of docs/, then a group for each folder that has pages. */
export function guideSidebar(): Item[] {
  const groups = readdirSync(DOCS, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== REFERENCE)
    .map(({ name }) => {
      const title = name[0].toUpperCase() + name.slice(1).replaceAll('-', ' ');
      const items = pagesIn(`/${name}/`).map(({ text, link }) => ({
        text: text.replace(`${title} `, ''),
        link,
      }));
      return { text: title, items };
    });
  return [{ text: 'Guide', items: pagesIn('/') }, ...groups.filter(({ items }) => items.length > 0)];
}

export function methodSidebar(): Item[] {
  const categories = methodsByCategory().map(([text, methods]) => ({
    text,
    collapsed: true,
    items: methods.map(({ id }) => ({ text: id, link: `/${REFERENCE}/${id}` })),
  }));
  return [{ text: 'Guide', collapsed: true, items: pagesIn('/') }, ...categories];
}
