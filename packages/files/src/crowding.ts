// A text is parsed long after its file is read, and then takes a hundred times its size if it is
// all placeholders. So such a text is sought while the file can still be refused.
import { isCrowded } from '@t18n/core/source/signs.js'
import { type Mapping, type Tree, Typed } from '@t18n/core/source/tree.js'
import type { Position } from '@t18n/locales'
import { MAX_TEXT_LENGTH, tooLong } from './limits.js'

export function refuseCrowded(
  root: Mapping,
  fileText: string,
  locate: (keys: readonly string[]) => Position,
): void {
  const keys: string[] = []

  function visit(tree: Tree): void {
    if (typeof tree === 'string') {
      if (tree.length > MAX_TEXT_LENGTH && isCrowded(tree)) throw tooLong(locate(keys))
    } else if (tree instanceof Typed) visit(tree.value)
    else if (typeof tree === 'object' && tree) {
      for (const key in tree) {
        keys.push(key)
        visit((tree as Mapping)[key])
        keys.pop()
      }
    }
  }

  if (fileText.length > MAX_TEXT_LENGTH) visit(root)
}
