import { posix } from 'node:path';

/** What comes before the path of a module that is loaded, looked up or mocked. */
const LOADER =
  /(?:\b(?:from|import)\s*|\b(?:require\w*|import\w*|resolve|\w*[mM]ock)\s*\(?\s*(?:\/\*[^]*?\*\/\s*)?)$/;
const MOST_LOADER_LENGTH = 120;
const COMMENTED = /^\s*(?:\/\/|\*\s(?!.*\*\/))/;

function has(files: ReadonlySet<string>, subpath: string): boolean {
  const path = posix.normalize(subpath.replace(/[?#].*/, '')).replace(/\/$/, '');
  return path === '.' || ['', '.js', '.json', '/index.js'].some((ending) => files.has(path + ending));
}

/**
 * The first import in some code of a file under `key` that is not among `files`. A path that is put together at run
 * time could be any file, and so counts too.
 *
 * Any language and any loader may be in use, so this looks at strings and parses nothing. A string counts if a
 * loader comes before it or if it names a private file, which leaves out the likes of ESLint's `'lodash/prefer-get'`.
 */
export function findLackingImport(code: string, key: string, files: ReadonlySet<string>): string | undefined {
  if (!code.includes(`${key}/`)) return undefined;
  const name = key.replace(/[^\w@/-]/g, '\\$&');
  const strings = new RegExp(
    `(['"\`])([\\w./-]{0,80}node_modules/)?${name}/([^'"\`\\s]*)(['"\`]\\s*(?:\\+|\\.concat\\b))?`,
    'g',
  );
  for (const { 2: folder, 3: subpath, 4: joined, index } of code.matchAll(strings)) {
    const isComputed = joined !== undefined || subpath.includes('${');
    if (!isComputed && has(files, subpath)) continue;
    const before = code.slice(Math.max(0, index - MOST_LOADER_LENGTH), index);
    const lineStart = before.search(/[^\r\n\u2028\u2029]*$/);
    if ((lineStart > 0 || index === before.length) && COMMENTED.test(before.slice(lineStart))) continue;
    const isPrivate = folder === undefined && /(?:^|\/)_/.test(subpath);
    if (isPrivate || LOADER.test(before))
      return `${key}/${subpath.replace(/\$\{.*/, '')}${isComputed ? '…' : ''}`;
  }
  return undefined;
}
