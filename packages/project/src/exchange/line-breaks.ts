/** gettext refuses a translation that differs from its msgid in a first or last line break. */
export function withBreaksOf(model: string, text: string): string {
  const [start, end] = [model.startsWith('\n') ? '\n' : '', model.endsWith('\n') ? '\n' : '']
  const isAlike = text.startsWith('\n') === !!start && text.endsWith('\n') === !!end
  return isAlike || !model || !text ? text : start + withoutOuterBreaks(text) + end
}

export function withoutOuterBreaks(text: string): string {
  let end = text.length
  while (text[end - 1] === '\n') end--
  return text.slice(0, end).replace(/^\n+/, '')
}
