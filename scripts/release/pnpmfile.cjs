// pnpm calls this as it packs each package, so the addresses reach the registry and no committed manifest.
const { relative } = require('node:path');

const { DASHLET_REPOSITORY: address, DASHLET_ROOT: root } = process.env;

function beforePacking(manifest, folder) {
  const directory = relative(root, folder)
    .replaceAll('\\', '/')
    .replace(/\/dist$/, '');
  return {
    ...manifest,
    homepage: `${address}#readme`,
    repository: { type: 'git', url: `git+${address}.git`, directory },
  };
}

module.exports = { hooks: address ? { beforePacking } : {} };
