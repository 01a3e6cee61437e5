const ESCAPES: Record<string, string> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '"': '\\"',
  '\\': '\\\\',
}

function quoted(text: string): string {
  const escaped = text.replace(/["\\]|[^ -\u{10ffff}]/gu, (character) => {
    return ESCAPES[character] ?? `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`
  })
  return `"${escaped}"`
}

/** A keyword and its text. Text of several lines gets a line each, as gettext writes it. */
export function poField(keyword: string, text: string): string {
  const lines = text.split(/(?<=\n)/)
  return `${keyword} ${(lines.length > 1 ? ['', ...lines] : [text]).map(quoted).join('\n')}`
}

/** @param extra More header fields. */
export function poHeader(locale: string, extra: Record<string, string>): string {
  const fields = {
    'Project-Id-Version': 't18n',
    // gettext asks for these three, and the translator's editor fills them in.
    'PO-Revision-Date': '',
    'Last-Translator': '',
    'Language-Team': '',
    Language: locale.replaceAll('-', '_'),
    'MIME-Version': '1.0',
    'Content-Type': 'text/plain; charset=UTF-8',
    'Content-Transfer-Encoding': '8bit',
    ...extra,
  }
  const lines = Object.entries(fields).map(([name, value]) => `${name}: ${value}\n`)
  return `msgid ""\n${poField('msgstr', lines.join(''))}\n`
}
