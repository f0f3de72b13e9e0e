export function code(text: string): string {
  return text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
}

export function fenced(info: string, text: string): string {
  return `\`\`\`${info}\n${text.trim()}\n\`\`\``;
}

export function table(head: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}

/** A link to a heading of words, in the page at `path` or else in this one. */
export function headingLink(heading: string, path: string = ''): string {
  return `[${heading}](${path}#${heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')})`;
}

/** "a, b and c". */
export function listed(items: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}

/** Blocks that stay hidden until the reader opens them, in the repository as on the site. */
export function folded(caption: string, blocks: string[]): string {
  return [`<details><summary>${caption}</summary>`, ...blocks, '</details>'].join('\n\n');
}

export function joinBlocks(blocks: string[]): string {
  return `${blocks.join('\n\n')}\n`;
}
