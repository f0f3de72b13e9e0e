import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { messageOf, Refusal } from '../refusal.js';
import { lineNumberAt } from './text.js';

const MOST_MEGABYTES = 200;
const BYTE_ORDER_MARK = '\uFEFF';
const CONFLICT_MARKER = /^(?:<{7}|={7}|>{7})(?: |$)/m;

type Encoding = 'utf8' | 'utf16le' | 'utf16be' | 'latin1';

export interface Text {
  path: string;
  /** The content, without its byte-order mark. */
  text: string;
  /** What was on disk, if the file exists. */
  bytes?: Buffer;
}

export interface TextFile extends Text {
  /** Turns text into bytes in the way that this file was saved. */
  encode: (text: string) => Buffer;
}

function encodingOf(bytes: Buffer): Encoding {
  if (bytes.length % 2 === 0 && bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf16le';
  if (bytes.length % 2 === 0 && bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf16be';
  // Edits are ASCII and Latin-1 keeps every byte, so it serves for any legacy code page.
  return isUtf8(bytes) ? 'utf8' : 'latin1';
}

function readBytes(path: string): Buffer {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new Refusal(`${path} is missing`);
    if (!stats.isFile()) throw new Refusal(`${path} is not a file`);
    if (stats.size > MOST_MEGABYTES * 1e6) throw new Refusal(`${path} is larger than ${MOST_MEGABYTES} MB`);
    return readFileSync(path);
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(`${path} cannot be read: ${messageOf(error)}`);
  }
}

function markSizeOf(bytes: Buffer, encoding: Encoding): number {
  const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return hasUtf8Mark ? Buffer.byteLength(BYTE_ORDER_MARK) : encoding.startsWith('utf16') ? 2 : 0;
}

/** The text in some bytes, without its byte-order mark. */
export function decode(bytes: Buffer, encoding: Encoding = encodingOf(bytes)): string {
  const body = bytes.subarray(markSizeOf(bytes, encoding));
  return encoding === 'utf16be' ? Buffer.from(body).swap16().toString('utf16le') : body.toString(encoding);
}

export function readTextFile(path: string): TextFile {
  const bytes = readBytes(path);
  const encoding = encodingOf(bytes);
  const text = decode(bytes, encoding);

  if (text.includes('\0')) throw new Refusal(`${path} holds NUL bytes: restore it, or save it as UTF-8`);
  const conflict = CONFLICT_MARKER.exec(text);
  if (conflict) {
    throw new Refusal(`${path} has a merge conflict at line ${lineNumberAt(text, conflict.index)}`);
  }

  const encode = (edited: string): Buffer =>
    Buffer.concat([
      bytes.subarray(0, markSizeOf(bytes, encoding)),
      encoding === 'utf16be' ? Buffer.from(edited, 'utf16le').swap16() : Buffer.from(edited, encoding),
    ]);
  return { path, text, bytes, encode };
}

/** The refusal of a file that does not parse. In a code page such as Shift JIS, half a letter can read as syntax. */
export function malformed({ path, bytes }: Text, expected: string, fault: string): Refusal {
  const advice = bytes && encodingOf(bytes) === 'latin1' ? '. It is not UTF-8: save it as that' : '';
  return new Refusal(`${path} is not ${expected}: ${fault}${advice}`);
}

/** A file that does not exist yet. */
export function newTextFile(path: string): TextFile {
  return { path, text: '', encode: (text) => Buffer.from(text) };
}
