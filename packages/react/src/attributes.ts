import { isPlainAttribute } from '@t18n/core/components/elements.js'
import { toStyle } from './style.js'

/** The attributes of HTML that React writes with capitals. */
const CAPITALIZED = `accessKey allowFullScreen autoCapitalize autoComplete autoCorrect autoFocus
  autoPlay autoSave cellPadding cellSpacing charSet classID colSpan contentEditable contextMenu
  controlsList crossOrigin dateTime disablePictureInPicture disableRemotePlayback encType
  enterKeyHint fetchPriority formAction formEncType formMethod formNoValidate formTarget
  frameBorder hrefLang imageSizes imageSrcSet inputMode itemID itemProp itemRef itemScope itemType
  marginHeight marginWidth maxLength minLength noModule noValidate playsInline popoverTarget
  popoverTargetAction readOnly referrerPolicy rowSpan spellCheck srcLang srcSet tabIndex useMap
  viewBox`

const NAMES = new Map([
  ['class', 'className'],
  ['for', 'htmlFor'],
  ...CAPITALIZED.split(/\s+/).map((name) => [name.toLowerCase(), name] as const),
])

/** How those start whose hyphens and colons React drops. Nearly all are of SVG. */
const JOINED =
  /^(accept|alignment|baseline|clip|color|dominant|enable|fill|flood|font|http|image|letter|lighting|marker|mask|paint|pointer|shape|stop|stroke|text|transform|unicode|vector|word|writing)-|^(xlink|xml):|^xmlns:xlink$/

/** HTML takes any value of these for true, and React takes an empty one for false. */
const BOOLEAN =
  /^(allowFullScreen|async|auto(Focus|Play)|checked|controls|default|defer|disable(d|PictureInPicture|RemotePlayback)|formNoValidate|hidden|itemScope|loop|multiple|muted|no(Module|Validate)|open|playsInline|readOnly|required|reversed|scoped|seamless|selected)$/

/** To React, an input with one of these cannot be changed by the reader. */
const INITIAL = new Map([
  ['value', 'defaultValue'],
  ['checked', 'defaultChecked'],
])

function toName(name: string): string {
  if (!JOINED.test(name)) return NAMES.get(name.toLowerCase()) ?? name
  return name.replace(/[-:](.)/g, (_, letter) => letter.toUpperCase())
}

function toProp(name: string, value: string, type: unknown): [string, unknown] {
  if (name === 'style') return [name, toStyle(value)]
  // React gives a custom element its attributes as they are.
  if (typeof type === 'string' && type.includes('-')) return [name, value]
  // Flags to React 19 and texts to React 18, and only a text that is not empty suits both.
  if (name === 'inert' || name === 'credentialless') return [name, name]
  const prop = toName(name)
  return [(type === 'input' && INITIAL.get(prop)) || prop, BOOLEAN.test(prop) || value]
}

/** HTML's attributes as React takes them for an element of some type, below its own props. */
export function toProps(attributes: Record<string, string>, type: unknown, own: object): object {
  const props = Object.entries(attributes)
    .filter(([name]) => isPlainAttribute(name) && !Object.hasOwn(own, name))
    .map(([name, value]) => toProp(name, value, type))
  return { ...Object.fromEntries(props), ...own }
}
