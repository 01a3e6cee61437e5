// What a file does with the values of some name, as far as its text shows.

const quoted = (name: string): string => name.replace(/[^\w]/g, '\\$&')

/** Whether JSX shows it: `{name}`, `{item.name}`, `{name(item)}`, `{names[id]}` or `title={name}`. */
export function isShown(name: string, text: string, isProperty = false): boolean {
  const owner = isProperty ? String.raw`(?:[\w?.]{1,60}\.)?` : ''
  const value = String.raw`\{${owner}${quoted(name)}(?:\([^{}]{0,80}\)|\[[^{}]{1,80}\])?\}`
  const place = String.raw`(?:(?<!=)>[^<>{}=;]{0,200}|\b(?:title|label|alt|placeholder|description)=)`
  return new RegExp(`${value}(?<=${place}${value})`).test(text)
}

/** Whether it is compared with a variable, searched, or used as an index, an id or an address. */
export function isUsedAsCode(name: string, text: string, isProperty: boolean): boolean {
  const value = String.raw`${isProperty ? '\\.' : '(?<![\\w.$])'}${quoted(name)}\b(?![(\w])`
  const owner = isProperty ? String.raw`[\w?.]{1,60}` : ''
  const uses = [
    String.raw`${value}(?<!typeof [\w.?]{1,80}) [!=]==? (?![\d'"\x60]|null|undefined|true|false)`,
    `${value}(?![.?])(?<=[!=]==? ${owner}${value})`,
    String.raw`${value}\](?<=[\w\])]\[${owner}${value}\])`,
    String.raw`${value}\??\.(?:includes|startsWith|endsWith|match|split)\(['"/]`,
    String.raw`${value}(?<=\b(?:id|href|to|htmlFor|src|className${isProperty ? '|value' : ''})=\{[^}?&]{0,80})(?! [?&])`,
  ]
  return new RegExp(uses.join('|')).test(text)
}

/** Whether a member of this name is given to a component: `tab={item.tab}`. */
export function isPassedOn(name: string, text: string): boolean {
  return new RegExp(String.raw`\s${quoted(name)}=\{\w{1,60}\.${quoted(name)}\}`).test(text)
}
