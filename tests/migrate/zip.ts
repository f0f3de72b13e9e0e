import { deflateRawSync } from 'node:zlib';

/** A zip file of relative path → content. It has no checksums, which the command does not read. */
export function zipOf(files: Record<string, string>, isDeflated: boolean): Buffer {
  let body = Buffer.alloc(0);
  const directory = Object.entries(files).flatMap(([path, text]) => {
    const [name, data] = [Buffer.from(path), isDeflated ? deflateRawSync(text) : Buffer.from(text)];
    const [header, entry] = [Buffer.alloc(30), Buffer.alloc(46)];
    header.write('PK\x03\x04');
    header.writeUInt16LE(name.length, 26);
    entry.write('PK\x01\x02');
    entry.writeUInt16LE(isDeflated ? 8 : 0, 10);
    entry.writeUInt32LE(data.length, 20);
    entry.writeUInt16LE(name.length, 28);
    entry.writeUInt32LE(body.length, 42);
    body = Buffer.concat([body, header, name, data]);
    return [entry, name];
  });
  const end = Buffer.alloc(22);
  end.write('PK\x05\x06');
  end.writeUInt32LE(body.length, 16);
  return Buffer.concat([body, ...directory, end]);
}
