// What a new method needs outside its own folder.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readBudgets, writeBudgets } from '../budgets/budgets.js';
import { write } from '../build/copies.js';
import type { Package } from '../workspace/packages.js';

/** Room for a method that imports little. "npm run budgets" replaces it with the measured size. */
const FIRST_BUDGET = 1000;

const START_OF_WORKLOADS = /^export const workloads\b.*? = \[/m;
const WORKLOAD_IMPORTS = { records: '../data/records.js', on: './define.js' };

/** The method's own package starts at 1.0.0 with none, but the library gains an export. */
export function addChangeset({ id }: Package, root: string): string {
  const file = join(root, '.changeset', `add-${id}.md`);
  write(file, `---\n'dashlet': minor\n---\n\nAdd \`${id}\`.\n`);
  return file;
}

export function addBudget({ name }: Package, root: string): void {
  const budgets = readBudgets(root);
  writeBudgets({ ...budgets, [name]: FIRST_BUDGET, dashlet: budgets.dashlet + FIRST_BUDGET }, root);
}

/** Adds a workload to those of the method's folder, and gives their file. The folders that have a suite have none. */
export function addWorkload({ id, category }: Package, root: string): string | undefined {
  const file = join(root, 'bench', 'workloads', `${category}.ts`);
  const source = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (!START_OF_WORKLOADS.test(source)) return undefined;
  const imports = Object.entries(WORKLOAD_IMPORTS)
    .filter(([name]) => !new RegExp(`^import \\{[^}]*\\b${name}\\b`, 'm').test(source))
    .map(([name, from]) => `import { ${name} } from '${from}';\n`);
  const workload = `\n  on('${id}', 'records', records, (${id}, orders) => ${id}(orders)),`;
  writeFileSync(
    file,
    source.replace(/^(?=import )/m, imports.join('')).replace(START_OF_WORKLOADS, `$&${workload}`),
  );
  return file;
}
