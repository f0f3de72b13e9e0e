import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../workspace/packages.js';

/** Bytes by package name. */
export type Bytes = Record<string, number>;

const fileIn = (root: string): string => join(root, 'bench', 'budgets.json');

export function readBudgets(root: string = ROOT): Bytes {
  return JSON.parse(readFileSync(fileIn(root), 'utf8'));
}

export function writeBudgets(budgets: Bytes, root: string = ROOT): void {
  const names = Object.keys(budgets).sort();
  writeFileSync(fileIn(root), `${JSON.stringify(budgets, names, 2)}\n`);
}

/** Each size and 2% more, up to the next ten bytes, so that a small fix to an internal rewrites few lines. */
export function budgetsFor(sizes: Bytes): Bytes {
  const names = Object.keys(sizes).sort();
  return Object.fromEntries(names.map((name) => [name, Math.ceil((sizes[name] * 102) / 1000) * 10]));
}

/** A sentence for each package that is over its budget or has none, and each budget that has no package. */
export function budgetFaults(sizes: Bytes, budgets: Bytes): string[] {
  return Object.keys({ ...sizes, ...budgets }).flatMap((name) => {
    if (!(name in budgets)) return `${name} has no budget`;
    if (!(name in sizes)) return `${name} has a budget but is not a package`;
    return sizes[name] > budgets[name]
      ? `${name} is ${sizes[name]} B, over its budget of ${budgets[name]} B`
      : [];
  });
}
