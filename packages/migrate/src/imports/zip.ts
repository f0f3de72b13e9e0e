import { inflateRawSync } from 'node:zlib';

const END_OF_DIRECTORY = 'PK\x05\x06';
const DIRECTORY_ENTRY = 'PK\x01\x02';
const STORED = 0;

export interface ZippedFile {
  name: string;
  read: () => Buffer;
}

/** The entries of a zip file as Yarn writes them: stored or deflated. The offsets are those of the zip format. */
export function filesInZip(zip: Buffer): ZippedFile[] {
  const end = zip.lastIndexOf(END_OF_DIRECTORY, undefined, 'latin1');
  if (end < 0) throw new Error('its zip file is damaged');
  const files: ZippedFile[] = [];
  let entry = zip.readUInt32LE(end + 16);
  while (zip.toString('latin1', entry, entry + 4) === DIRECTORY_ENTRY) {
    const [method, size] = [zip.readUInt16LE(entry + 10), zip.readUInt32LE(entry + 20)];
    const header = zip.readUInt32LE(entry + 42);
    const nameEnd = entry + 46 + zip.readUInt16LE(entry + 28);
    const read = (): Buffer => {
      const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
      const bytes = zip.subarray(start, start + size);
      return method === STORED ? bytes : inflateRawSync(bytes);
    };
    files.push({ name: zip.toString('utf8', entry + 46, nameEnd), read });
    entry = nameEnd + zip.readUInt16LE(entry + 30) + zip.readUInt16LE(entry + 32);
  }
  if (files.length === 0) throw new Error('its zip file is damaged');
  return files;
}
