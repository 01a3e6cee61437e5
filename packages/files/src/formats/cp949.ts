// Windows' Korean code page is EUC-KR with the 8,822 Hangul syllables that it lacks. Node's
// TextDecoder has only the first part, and the second needs no table: it is in Unicode's order.

const FIRST_SYLLABLE = 0xac00
const LAST_SYLLABLE = 0xd7a3

/** The two signs that were added to the standard after the edition that TextDecoder follows. */
const LATER_SIGNS: [number, string][] = [
  [0xa2e6, '€'],
  [0xa2e7, '®'],
]

let table: Map<number, string> | undefined

/** Decodes CP949, and so EUC-KR. With `fatal`, bad bytes throw as they do in TextDecoder. */
export function decodeCp949(bytes: Uint8Array, fatal: boolean): string {
  table ??= buildTable()
  const characters: string[] = []
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at] as number
    const character =
      lead < 0x80 ? String.fromCharCode(lead) : table.get((lead << 8) | (bytes[++at] ?? 0))
    if (character === undefined && fatal) throw new TypeError('The bytes are not valid CP949')
    characters.push(character ?? '\uFFFD')
  }
  return characters.join('')
}

/** By its two bytes, each character outside ASCII. */
function buildTable(): Map<number, string> {
  const decoder = new TextDecoder('euc-kr')
  const characters = new Map(LATER_SIGNS)
  const added: number[] = []
  for (let lead = 0x81; lead <= 0xfe; lead++) {
    for (let trail = 0x41; trail <= 0xfe; trail++) {
      if (lead >= 0xa1 && trail >= 0xa1) {
        const character = decoder.decode(Uint8Array.of(lead, trail))
        if (!character.includes('\uFFFD')) characters.set((lead << 8) | trail, character)
      } else if (trail > 0x80 || /[a-z]/i.test(String.fromCharCode(trail))) {
        added.push((lead << 8) | trail)
      }
    }
  }
  const standard = new Set(characters.values())
  let next = 0
  for (let code = FIRST_SYLLABLE; code <= LAST_SYLLABLE; code++) {
    const syllable = String.fromCharCode(code)
    if (!standard.has(syllable)) characters.set(added[next++] as number, syllable)
  }
  return characters
}
