// For an engine that does not move a tag with the grammar. A made-up name holds the place of each
// placeholder, and is moved as any unknown word is.

/** A text with a name for each `<x/>`, and what puts the tags back into its translation. */
export function withNames(xml: string): { text: string; restore(reply: string): string } {
  let letters = 'Xq'
  while (xml.toLowerCase().includes(letters.toLowerCase())) letters += 'z'
  const name = new RegExp(`${letters}(\\d{1,4})q`, 'gi')
  return {
    text: xml.replace(/<x id="(\d+)"\/>/g, `${letters}$1q`),
    restore: (reply) => reply.replace(name, '<x id="$1"/>'),
  }
}
