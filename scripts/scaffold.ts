// Creates a method: npm run scaffold -- <category> <name>
import { relative } from 'node:path';
import { scaffold } from './scaffold/method.js';
import { ROOT } from './workspace/packages.js';

const [category, method] = process.argv.slice(2);

try {
  if (method === undefined) throw new Error('Usage: npm run scaffold -- <category> <name>');
  const files = scaffold(category, method, ROOT).map((file) => `  ${relative(ROOT, file)}\n`);
  console.log(
    `Finish these files:\n${files.join('')}Then run "npm run sync", "npm run format" and "npm run check".`,
  );
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
