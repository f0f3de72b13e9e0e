// Creates a method: npm run scaffold -- <category> <name>
import { relative } from 'node:path';
import { ROOT } from './workspace/packages.js';
import { scaffold } from './workspace/scaffold.js';

const [category, method] = process.argv.slice(2);

try {
  if (method === undefined) throw new Error('Usage: npm run scaffold -- <category> <name>');
  const { entry } = scaffold(category, method, ROOT);
  console.log(`Write ${relative(ROOT, entry)} and its test, then run "npm run sync".`);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
