import type { Bundle } from './format.js'

const FIRST_PRIVATE_CHARACTER = 0xe000

/**
 * The same bundle with no `<`, which could end a `<script>`, and no `__proto__`, which an object
 * literal would not take for a key. `JSON.stringify` cannot be made to escape those, so a character
 * that the bundle does not use stands for the start of the escape, until `fromBundle` puts it back.
 */
export function forScript(bundle: Bundle): Bundle {
  const json = JSON.stringify(bundle)
  if (!/<|__proto__/.test(json)) return JSON.parse(json)
  const used = new Set(json.match(/[\ue000-\uffff]/g))
  let marker = FIRST_PRIVATE_CHARACTER
  while (used.has(String.fromCharCode(marker))) marker++
  const mark = String.fromCharCode(marker)
  const escaped = json.replaceAll('<', `${mark}3c`).replace(/__proto_(?=_)/g, `__proto${mark}5f`)
  return { ...JSON.parse(escaped), marker: `${mark}3c` }
}

/** The bundle as it was before `forScript`. */
export function unmarked(bundle: Bundle): Bundle {
  const mark = bundle.marker?.[0]
  return mark ? JSON.parse(JSON.stringify(bundle).replaceAll(mark, '\\u00')) : bundle
}
