import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { messageOf, Refusal } from '../refusal.js';
import type { TextFile } from './read.js';

export interface Rewrite {
  file: TextFile;
  /** Without one, the file is deleted. */
  text?: string;
}

interface Staged {
  /** The real file, behind any symbolic link. */
  target: string;
  /** The new content, and a copy of the old, both beside the target. */
  fresh?: string;
  backup?: string;
}

function writeDurably(path: string, bytes: Buffer, like?: fs.Stats): void {
  const descriptor = fs.openSync(path, 'wx', like?.mode);
  try {
    fs.writeFileSync(descriptor, bytes);
    if (like) {
      const { uid, gid } = fs.fstatSync(descriptor);
      if (uid !== like.uid || gid !== like.gid) keepOwner(descriptor, like);
      fs.fchmodSync(descriptor, like.mode);
    }
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away. Anyone else becomes its owner, as after saving in most editors.
  }
}

function stage({ file, text }: Rewrite, temporaries: Set<string>): Staged {
  const { path, bytes } = file;
  const isUnchanged = bytes ? fs.readFileSync(path).equals(bytes) : !fs.existsSync(path);
  if (!isUnchanged) throw new Error('it changed after it was read');

  const target = bytes ? fs.realpathSync(path) : path;
  const stats = bytes && fs.statSync(target);
  if (stats && (stats.mode & 0o222) === 0) throw new Error('it is read-only');

  const beside = (content: Buffer): string => {
    const temporary = `${target}.${randomUUID()}.tmp`;
    temporaries.add(temporary);
    writeDurably(temporary, content, stats);
    return temporary;
  };
  return {
    target,
    fresh: text === undefined ? undefined : beside(file.encode(text)),
    backup: bytes && beside(bytes),
  };
}

/** Puts back what was there, and describes any file for which that failed. */
function restore(replaced: Staged[], temporaries: Set<string>): string[] {
  return replaced.flatMap(({ target, backup }) => {
    try {
      if (backup) fs.renameSync(backup, target);
      else fs.rmSync(target);
      return [];
    } catch {
      if (backup) temporaries.delete(backup);
      return `${target} was changed and could not be put back${backup ? `: the original is ${backup}` : ''}`;
    }
  });
}

/** Replaces all of the files or none. Each is written in full beside its target before the first is renamed. */
export function writeAll(rewrites: Rewrite[]): void {
  const temporaries = new Set<string>();
  const replaced: Staged[] = [];
  let current = '';
  try {
    const staged = rewrites.map((rewrite) => {
      current = rewrite.file.path;
      return stage(rewrite, temporaries);
    });
    for (const entry of staged) {
      current = entry.target;
      if (entry.fresh) fs.renameSync(entry.fresh, entry.target);
      else fs.rmSync(entry.target);
      replaced.push(entry);
    }
  } catch (error) {
    const stranded = restore(replaced, temporaries);
    throw new Refusal(`${current} cannot be written: ${messageOf(error)}`, ...stranded);
  } finally {
    for (const temporary of temporaries) fs.rmSync(temporary, { force: true });
  }
}
