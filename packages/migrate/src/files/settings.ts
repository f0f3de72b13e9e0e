import { existsSync } from 'node:fs';
import { Refusal } from '../refusal.js';
import { dataOf, type Data } from './data.js';
import { parseJson, removeFromJson, setInJson } from './json.js';
import { newTextFile, readTextFile, type TextFile } from './read.js';
import type { Rewrite } from './write.js';
import { parseYaml, removeFromYaml, setInYaml } from './yaml.js';

/** A file that may be edited: a package.json, a pnpm-workspace.yaml or a .yarnrc.yml. */
export interface Settings {
  file: TextFile;
  data: Data;
  set: (text: string, path: readonly string[], value: string) => string | undefined;
  remove: (text: string, path: readonly string[]) => string | undefined;
}

/** A key in such a file. */
export interface Place {
  settings: Settings;
  path: readonly string[];
}

export interface Edit extends Place {
  /** Without one, the key is removed. */
  value?: string;
}

export function readJsonSettings(path: string): Settings {
  const file = readTextFile(path);
  return { file, data: parseJson(file), set: setInJson, remove: removeFromJson };
}

/** Reads a YAML file that need not exist. */
export function readYamlSettings(path: string): Settings {
  const file = existsSync(path) ? readTextFile(path) : newTextFile(path);
  return { file, data: parseYaml(file), set: setInYaml, remove: removeFromYaml };
}

/** The object at a place, which is empty if it is missing. */
export function dataAt({ settings, path }: Place): Data {
  return path.reduce((data, key) => dataOf(data[key], `"${key}" in ${settings.file.path}`), settings.data);
}

/** The new text of each file that the edits touch. A file with nothing left in it is to be deleted. */
export function applyEdits(edits: Edit[]): Rewrite[] {
  const texts = new Map<TextFile, string>();
  // Removals come last, so that an object that also gains a key keeps its place.
  const ordered = edits.toSorted((a, b) => Number(a.value === undefined) - Number(b.value === undefined));
  for (const { settings, path, value } of ordered) {
    const { file, set, remove } = settings;
    const before = texts.get(file) ?? file.text;
    const text = value === undefined ? remove(before, path) : set(before, path, value);
    if (text === undefined) {
      const remedy = value === undefined ? 'Remove it' : `Set it to "${value}"`;
      throw new Refusal(
        `${file.path} is laid out so that changing ${path.join(' > ')} would change other values, as with an anchor. ${remedy} yourself.`,
      );
    }
    texts.set(file, text);
  }
  return [...texts].map(([file, text]) => ({ file, text: text.trim() === '' ? undefined : text }));
}
