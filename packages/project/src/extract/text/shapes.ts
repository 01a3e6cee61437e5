// What a string's own characters say about it. A variable in it is given as `HOLE`.

export const HOLE = '\uFFFC'

/** Only so much of a string is looked at, which bounds every pattern here. */
const MAX_LENGTH = 400

// Each of these sees at most 400 characters.
const ADDRESSES = [
  /^(?:[a-z][a-z\d+.-]*:\/\/|(?:mailto|tel|data|blob|urn|node):|www\.)\S*$/i,
  /^[\w.+\uFFFC-]+@[\w.\uFFFC-]+$/,
  /^(?:\.{0,2}|~|@|\uFFFC)\/[\w\uFFFC@.[:*?-]\S*$/,
  /^[\w\uFFFC-]+(?:\.[\w\uFFFC-]+)*\.(?:[a-z][a-z\d]{1,4}|\uFFFC)(?:\/\S*)?$/,
  /^#[\da-f]{3,8}$/i,
]

// Each of these sees at most 400 characters.
const CODE = [
  // SQL, in capitals or with a shape that no sentence has.
  /^\(?(?:SELECT\s|INSERT INTO|UPDATE \S+ SET|DELETE FROM|(?:CREATE|ALTER|DROP|TRUNCATE) [A-Z]{2}|WITH \w+ AS)/,
  /^(?:select (?:\*|count\(|[\w.]+, ?[\w., ]+ from |\w+ from \w+(?:$| where))|insert into \w+ ?(?:\(|values)|update \w+ set \w+ ?=|delete from \w+(?:$| where))/,
  // GraphQL, JSON, markup and scripts.
  /^(?:query|mutation|subscription|fragment)\b[^.]*\{|^[[{]\s*["{[]|<\/[a-z]|<[a-z][\w-]*\s+[\w-]+=|<(?:br|hr)\s*\/?>|^<[!?]/i,
  /=>|===|&&|\);|^(?:import|export) .* from ['"]|^(?:const|let|var) \w+ =|^(?:npm|npx|yarn|pnpm|git|docker|curl|sudo) [a-z-]/,
  // CSS: declarations, functions, lengths, selectors and fonts.
  /^[a-z-]+: ?[^ ;][^;]*;|\{\s*[a-z-]+:|^\((?:min|max|prefers)-|^@(?:media|import|keyframes)\b/,
  /\b(?:rgba?|hsla?|oklch|var|calc|url|translate[XYZ]?|rotate|scale|repeat|minmax|[a-z]+-gradient|cubic-bezier)\([^s]/,
  /^(?:-?[\d.\uFFFC]+(?:px|r?em|vh|vw|fr|deg|%)?(?: |$)){1,4}(?:(?:solid|dashed|dotted|auto)\b.*)?$/,
  /^[.#[][a-z][\w-]*(?:[ .#>[:=,][^A-Z]*)?$/,
  /(?:^|, ?)(?:sans-serif|serif|monospace|system-ui|cursive)$/,
  // The path of a drawing, the pattern of a date, and a header's value.
  /^[Mm] ?[-\d\uFFFC][\d\s,.\uFFFCMLHVCSQTAZmlhvcsqtaz-]*$/,
  /^(?:(?:y{2,4}|Y{2,4}|M{1,4}|Do|[dD]{1,4}|E{3,4}|[Hh]{1,2}|mm|ss|SSS|[aAZ])(?:[ ,./:T-]+|$)){2,}$/,
  /^(?:Bearer|Basic|Token|OAuth|Digest) [\uFFFC]$|^[a-z]+\/[\w.+*-]+(?:[;,].*)?$|^[\w-]+=\S/,
  // Keys that are pressed together.
  /^(?:ctrl|cmd|alt|shift|meta|mod|⌘) ?\+ ?\S+(?: ?\+ ?\S+)*$/i,
]

/** A piece of SQL, unless it stands among plain words. It sees at most 400 characters. */
const SQL_CLAUSE =
  /\b(?:(?:PRIMARY|FOREIGN) KEY|NOT NULL|(?:ORDER|GROUP) BY|(?:INNER|LEFT|RIGHT) JOIN|WHERE \S+ ?(?:[=<>]|IN|LIKE|IS)|[A-Z]{4}\([\d[])/

/** One word that no language would write so: `userId`, `user_id`, `h1`, `a.b`, `GET/x`. */
const IDENTIFIER =
  /^[a-z]+[A-Z\d]|^[A-Z][a-z]+[A-Z][a-z]|[_$=\\|]|\w[.:]\w|^[a-z]+[-/][a-z\d\uFFFC]|^[-@#.:&?]+[a-z]|\uFFFC[-/]?[a-z]|[a-z][-/]?\uFFFC/

const CLASS_NAME = /^[!-]?[a-z\uFFFC[][\w:/.%#&>()[\]\uFFFC!=-]*$/

const sample = (text: string): string => text.trim().slice(0, MAX_LENGTH)

export function hasWords(text: string): boolean {
  // A lone Latin letter is a sign, as the x that closes a dialog is.
  return /\p{L}\p{M}*\p{L}|[\p{Lo}]/u.test(text)
}

/** A URL, a path, an e-mail address, a file's name or a colour. It is code even where it is shown. */
export function isAddress(text: string): boolean {
  const start = sample(text)
  return ADDRESSES.some((pattern) => pattern.test(start))
}

function isClassList(words: string[]): boolean {
  const marked = words.filter((word) => /[a-z\d][-:_]+[a-z\d[\uFFFC]/.test(word))
  return words.every((word) => CLASS_NAME.test(word)) && marked.length * 2 >= words.length
}

/** Whether it is written in some language for machines. */
export function isProgram(text: string): boolean {
  const start = sample(text)
  const plainWords = start.split(' ').filter((word) => /^[a-z]+$/.test(word))
  return (
    CODE.some((pattern) => pattern.test(start)) || (plainWords.length < 5 && SQL_CLAUSE.test(start))
  )
}

export function looksLikeCode(text: string): boolean {
  const start = sample(text)
  const words = start.split(/\s+/)
  if (isAddress(start) || isProgram(start)) return true
  return words.length === 1 ? IDENTIFIER.test(start) : isClassList(words)
}

/** Whether it starts as a label or a sentence does: `Save`, `2 files`, `保存`. */
export function isCapitalised(text: string): boolean {
  return /^[^\p{L}]*(?:\p{Lu}['’]?\p{Ll}|\p{Lu} \p{L}|\p{Lo})/u.test(sample(text))
}

/** Whether it has several words, written as people write to each other. */
export function readsAsProse(text: string): boolean {
  const start = sample(text)
  const words = start.split(/\s+/).filter((word) => /[\p{L}\uFFFC]/u.test(word))
  if (/\p{Lo}{2}/u.test(start)) return true
  if (words.length < 2) return isCapitalised(start) && /[!?…]$|\.\.\.$/.test(start)
  const isLower = /\p{Ll}{2}/u.test(start)
  return isLower && (isCapitalised(start) || /^\uFFFC|[.!?…]$/.test(start) || words.length > 3)
}
