// Reads the entries that are written as gettext writes them, which is nearly all. gettext-parser
// sets itself up anew for each, and is the judge of any other.

export interface Texts {
  msgctxt?: string
  msgid: string
  msgid_plural?: string
  msgstr: string[]
}

/** A keyword or none, and one string. */
const LINE = /^(?:(msgctxt|msgid_plural|msgid|msgstr)(?:\[\d+\])? )?(".*")$/

function unquoted(string: string): string | undefined {
  // The other escapes of JSON mean something else here.
  if (/\\[^"\\nt]/.test(string)) return
  try {
    return JSON.parse(string)
  } catch {
    return undefined
  }
}

/** @param lines Those of one entry, without comments, and with the keywords in a sound order. */
export function plainEntry(lines: readonly string[]): Texts | undefined {
  const fields: [keyword: string, text: string][] = []
  for (const line of lines) {
    const [, keyword, string = ''] = LINE.exec(line) ?? []
    const text = unquoted(string)
    const last = fields.at(-1)
    if (text === undefined) return
    if (keyword) fields.push([keyword, text])
    else if (last) last[1] += text
  }
  const textOf = (keyword: string) => fields.find(([each]) => each === keyword)?.[1]
  return {
    msgctxt: textOf('msgctxt') || undefined,
    msgid: textOf('msgid') ?? '',
    msgid_plural: textOf('msgid_plural'),
    msgstr: fields.filter(([keyword]) => keyword === 'msgstr').map(([, text]) => text),
  }
}
