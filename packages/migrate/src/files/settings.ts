import { existsSync } from 'node:fs';
import { Refusal } from '../refusal.js';
import { dataOf, type Data } from './data.js';
import { parseJson, setInJson } from './json.js';
import { newTextFile, readTextFile, type TextFile } from './read.js';
import type { Rewrite } from './write.js';
import { parseYaml, setInYaml } from './yaml.js';

/** A file that may be edited: a package.json or a pnpm-workspace.yaml. */
export interface Settings {
  file: TextFile;
  data: Data;
  set: (text: string, path: readonly string[], value: string) => string | undefined;
}

/** A key in such a file. */
export interface Place {
  settings: Settings;
  path: readonly string[];
}

export interface Edit extends Place {
  value: string;
}

export function readJsonSettings(path: string): Settings {
  const file = readTextFile(path);
  return { file, data: parseJson(file), set: setInJson };
}

/** Reads a YAML file that need not exist. */
export function readYamlSettings(path: string): Settings {
  const file = existsSync(path) ? readTextFile(path) : newTextFile(path);
  return { file, data: parseYaml(file), set: setInYaml };
}

/** The object at a place, which is empty if it is missing. */
export function dataAt({ settings, path }: Place): Data {
  return path.reduce((data, key) => dataOf(data[key], `"${key}" in ${settings.file.path}`), settings.data);
}

/** The new text of each file that the edits touch. */
export function applyEdits(edits: Edit[]): Rewrite[] {
  const texts = new Map<TextFile, string>();
  for (const { settings, path, value } of edits) {
    const { file, set } = settings;
    const text = set(texts.get(file) ?? file.text, path, value);
    if (text === undefined) {
      throw new Refusal(
        `${file.path} is laid out so that setting ${path.join(' > ')} would change other values, as with an anchor. Set it to "${value}" yourself.`,
      );
    }
    texts.set(file, text);
  }
  return [...texts].map(([file, text]) => ({ file, text }));
}
