import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, type FormatConfig } from 'oxfmt';
import { ROOT } from '../workspace/packages.js';

const settings: FormatConfig = JSON.parse(readFileSync(join(ROOT, '.oxfmtrc.json'), 'utf8'));

/** Formats text as `npm run format` would a file of that name. */
export async function formatted(file: string, text: string, overrides?: FormatConfig): Promise<string> {
  const { code, errors } = await format(file, text, { ...settings, ...overrides });
  if (errors.length > 0) throw new Error(`${file} cannot be formatted: ${errors[0].message}`);
  return code;
}
