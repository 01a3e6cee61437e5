// What a file does with the values of some name, as far as its text shows.

const quoted = (name: string): string => name.replace(/[^\w]/g, '\\$&')

const SHOWN_ATTRIBUTE = '(?:title|label|alt|placeholder|description)'

/**
 * Whether markup shows it: `{name}`, `{item.name}`, `{name(item)}`, `{names[id]}` or `title={name}`,
 * or as Vue writes these.
 */
export function isShown(name: string, text: string, isProperty = false): boolean {
  const owner = isProperty ? String.raw`(?:[\w?.]{1,60}\.)?` : ''
  const code = String.raw`${owner}${quoted(name)}(?:\([^{}]{0,80}\)|\[[^{}]{1,80}\])?`
  const value = String.raw`\{${code}\}`
  const place = String.raw`(?:(?:(?<!=)>|\{[#:](?:if|else|each)[^{}]{0,80}\})[^<>{}=;]{0,200}|\b${SHOWN_ATTRIBUTE}=)`
  const inVue = String.raw`\{\{ ?${code} ?\}\}(?<!=\{\{ ?${code} ?\}\})| :${SHOWN_ATTRIBUTE}="${code}"`
  return new RegExp(`${value}(?<=${place}${value})|${inVue}`).test(text)
}

/** Whether it is compared with a variable, searched, or used as an index, an id or an address. */
export function isUsedAsCode(name: string, text: string, isProperty: boolean): boolean {
  const value = String.raw`${isProperty ? '\\.' : '(?<![\\w.$])'}${quoted(name)}\b(?![(\w])`
  const owner = isProperty ? String.raw`[\w?.]{1,60}` : ''
  const uses = [
    String.raw`<option(?: :?key=[^ >]{1,60})?>\s{0,80}\{+ ?${owner}${value}`,
    String.raw`${value}(?<!typeof [\w.?]{1,80}) [!=]==? (?![\d'"\x60]|null|undefined|true|false)`,
    `${value}(?![.?])(?<=[!=]==? ${owner}${value})`,
    String.raw`${value}\](?<=[\w\])]\[${owner}${value}\])`,
    String.raw`${value}\??\.(?:includes|startsWith|endsWith|match|split)\(['"/]`,
    String.raw`${value}(?<=\b(?:id|href|to|htmlFor|src|class(?:Name)?${isProperty ? '|value' : ''})=\{[^}?&]{0,80})(?! [?&])`,
    `${value}(?<= :(?:id|href|to|for|src|class|is${isProperty ? '|value' : ''})="[^"?&{]{0,80})(?! [?&])`,
    // What a field is bound to is the reader's to change and to send.
    String.raw`${value}["}](?<=(?:v-model[\w.:]{0,30}="|bind:\w{1,30}=\{)${owner}${value}["}])`,
  ]
  return new RegExp(uses.join('|')).test(text)
}

/** Whether a member of this name is given to a component: `tab={item.tab}`. */
export function isPassedOn(name: string, text: string): boolean {
  return new RegExp(String.raw`\s${quoted(name)}=\{\w{1,60}\.${quoted(name)}\}`).test(text)
}
