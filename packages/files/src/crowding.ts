// A text is parsed long after its file is read, and then takes a hundred times its size if it is
// all placeholders. So they are counted while the file can still be refused.
import { countSigns, isCrowded, MAX_SIGNS } from '@t18n/core/source/signs.js'
import { type Mapping, type Tree, Typed } from '@t18n/core/source/tree.js'
import type { Position } from '@t18n/locales'
import { MAX_TEXT_LENGTH, tooLarge, tooLong } from './limits.js'

export function refuseCrowded(
  root: Mapping,
  fileText: string,
  locate: (keys: readonly string[]) => Position,
): void {
  const keys: string[] = []
  let signs = 0

  function count(tree: Tree): void {
    if (typeof tree === 'string') {
      if (tree.length > MAX_TEXT_LENGTH && isCrowded(tree)) throw tooLong(locate(keys))
      signs += countSigns(tree)
      if (signs > MAX_SIGNS) throw tooLarge(`${MAX_SIGNS} placeholders and tags`, locate(keys))
    } else if (tree instanceof Typed) count(tree.value)
    else if (typeof tree === 'object' && tree) {
      for (const key in tree) {
        keys.push(key)
        count((tree as Mapping)[key])
        keys.pop()
      }
    }
  }

  // Only YAML's anchors and aliases can give a file more signs than it has characters.
  const mayHaveAliases = fileText.includes('&') && fileText.includes('*')
  if (fileText.length > MAX_SIGNS || mayHaveAliases) count(root)
}
