import { git } from '../git.js';

/** The web address of a repository, without any login, from that of a git remote. A local one has none. */
export function webAddressOf(remote: string): string | undefined {
  // `git@host:owner/name` is short for an ssh address.
  const address = remote.replace(/^([\w.-]+@)?([\w.-]{2,}):(?!\/\/)\/?/, 'ssh://$2/');
  if (!/^(https?|ssh|git|git\+ssh):\/\//.test(address) || !URL.canParse(address)) return undefined;
  const { protocol, origin, hostname, pathname } = new URL(address);
  const site = protocol.startsWith('http') ? origin : `https://${hostname}`;
  return site + pathname.replace(/(\.git)?\/*$/, '');
}

/** The web address of the checkout's `origin`, or else of its only remote. */
export async function repositoryOf(root: string): Promise<string | undefined> {
  const remotes = (await git(root, 'remote')).split('\n').filter(Boolean);
  const name = remotes.length === 1 ? remotes[0] : remotes.find((remote) => remote === 'origin');
  return name && webAddressOf(await git(root, 'remote', 'get-url', name));
}
