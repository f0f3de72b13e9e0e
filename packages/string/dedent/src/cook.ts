const ESCAPE = /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|([^]))/g;

const MEANINGS: Record<string, string | undefined> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  0: '\0',
  '\n': '',
};

/** What the raw text of a template stands for. An escape that JavaScript would refuse stays as it was written. */
export function cook(raw: string): string {
  return raw.replace(
    ESCAPE,
    (written, braced?: string, long?: string, short?: string, character?: string) => {
      if (character !== undefined)
        return /[ux1-9]/.test(character) ? written : (MEANINGS[character] ?? character);
      const code = parseInt((braced ?? long ?? short)!, 16);
      return code > 0x10ffff ? written : String.fromCodePoint(code);
    },
  );
}
