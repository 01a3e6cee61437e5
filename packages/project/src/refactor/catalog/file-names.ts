import type { CatalogFile, FileContents } from '@t18n/files'
import type { Model } from '../../model/model.js'
import { isSamePath, type Path } from '../refactoring.js'

/** Names for a file like this one, with other words where it has those of its namespace. */
function* candidates(name: string, old: Path, wanted: Path): Generator<string> {
  const extension = name.slice(name.lastIndexOf('.'))
  const stem = name.slice(0, -extension.length)
  const [first = ''] = old
  // A word may also be in the locale's part of the name, or be joined to it by a pattern.
  for (
    let at = stem.lastIndexOf(first);
    first && at >= 0;
    at = at ? stem.lastIndexOf(first, at - 1) : -1
  ) {
    const places = [at]
    for (const [index, key] of old.slice(1).entries()) {
      places.push(stem.indexOf(key, (places[index] as number) + (old[index] as string).length))
    }
    if (places.includes(-1)) continue
    const ends = places.map((place, index) => place + (old[index] as string).length)
    const [before, after] = [stem.slice(0, at), stem.slice(ends.at(-1))]
    const joints = places.slice(1).map((place, index) => stem.slice(ends[index], place))
    if (wanted.length === old.length) {
      yield before +
        wanted.map((key, index) => key + (joints[index] ?? '')).join('') +
        after +
        extension
    }
    if (!wanted.length) yield (before ? before.slice(0, -1) + after : after.slice(1)) + extension
    for (const joint of [joints[0] ?? '/', '.'])
      yield before + wanted.join(joint) + after + extension
  }
}

/** A file beside this one for another namespace, if the layout has a name for it. */
export function fileFor(
  { translations }: Model,
  { file, namespace, rootKey }: FileContents,
  wanted: Path,
): CatalogFile | undefined {
  const { folder, locales } = translations
  // Such a key would lead out of the folder, or to a file that is hidden or that Windows cannot have.
  if (wanted.some((key) => /^[#~]|[./\\:*?"<>|\p{Cc}]/u.test(key))) return
  const all = [...locales.values()].flatMap(({ files }) => files)
  const rootLocales = new Map(all.map((each) => [each.file.name, each.rootKey && each.file.locale]))
  const others = [...rootLocales.keys()]
  for (const name of new Set(candidates(file.name, namespace, wanted))) {
    const rootLocale = (each: string) =>
      each === name ? rootKey && file.locale : rootLocales.get(each)
    const placed = folder
      .place([...new Set([...others, name])], rootLocale)
      .find((each) => each.name === name)
    if (placed?.locale === file.locale && isSamePath(placed.namespace, wanted)) return placed
  }
}
