import { type Locale, normalizeLocale, T18nError } from '@t18n/locales'
import { type I18n, stateOf } from '../catalog/catalog.js'
import { invalidOption } from '../catalog/options.js'
import { messageOf } from '../entries/message.js'
import { prepare } from '../entries/prepare.js'
import { keyOf } from '../fluent/node.js'
import { Key } from '../readers/key.js'
import { AS_TEXT, renderMessage } from '../readers/text.js'
import { isMapping, type Tree, Typed } from '../source/tree.js'
import { requireI18n } from './ambient.js'

/** The field that holds each locale's text: `{ ru: 'russian', en: 'english' }`. */
export type LocaleFields = Readonly<Record<string, string>>

export interface ModelOptions {
  /** A tag whose filters the text goes through, such as `'markdown'`. */
  type?: string
}

type Row = Record<string, unknown>

/** `title_pt_br`, `title_pt_BR` and `titlePtBr`, or the one field that the map gives. */
function fieldsFor(
  name: string,
  { code }: Locale,
  map?: Map<string | undefined, string>,
): string[] {
  if (map) return map.has(code) ? [map.get(code) as string] : []
  const snake = code.replaceAll('-', '_')
  const camel = code.toLowerCase().replace(/(?:^|-)(.)/g, (_, first) => first.toUpperCase())
  return [`${name}_${snake.toLowerCase()}`, `${name}_${snake}`, name + camel]
}

/** A record's text is data, not a template: its `%1` and `%{.key}` stay as they are. */
function throughFilters(value: Tree, locale: Locale, path: string, i18n: I18n): string {
  const { reader } = keyOf(i18n.t) as Key
  const { engines } = stateOf(i18n.catalog).platform
  const pipeline = { ...reader.pipeline, has: () => false }
  const origin = { locale, pipeline, engines, warn: reader.warn, authority: 0 }
  const message = messageOf(prepare(value, { origin, name: path }))
  return renderMessage(message, locale, new Key(reader, reader.root, path, undefined), [], AS_TEXT)
}

function accessor(
  model: string,
  name: string,
  type?: string,
  fields?: LocaleFields,
): PropertyDescriptor {
  const map =
    fields && new Map(Object.entries(fields).map(([code, field]) => [normalizeLocale(code), field]))
  return {
    configurable: true,
    get(this: Row): unknown {
      const i18n = requireI18n()
      for (const locale of i18n.locales) {
        for (const field of fieldsFor(name, locale, map)) {
          const value = this[field] as Tree
          if (value == null || value === '') continue
          if (!type && typeof value !== 'string') return value
          return throughFilters(
            type ? new Typed(type, value) : value,
            locale,
            `${model}.${name}`,
            i18n,
          )
        }
      }
    },
    set(this: Row, value: unknown): void {
      // Never a fallback language's field: that would overwrite another translation.
      const { locale, locales } = requireI18n()
      const own = [locales[0] as Locale, locale]
        .flatMap(({ language }) => locales.filter((other) => other.language === language))
        .flatMap((other) => fieldsFor(name, other, map))
      const usesCamel = locales.some((other) => (fieldsFor(name, other).at(-1) as string) in this)
      const field =
        own.find((each) => each in this) ??
        fieldsFor(name, locale, map).at(usesCamel ? -1 : 0) ??
        own[0]
      if (!field) {
        throw new T18nError(
          'NO_MODEL_FIELD',
          `${model}.${name} has no field for ${locale}. Add one to its map of fields.`,
        )
      }
      this[field] = value
    },
  }
}

/**
 * Gives a class accessors that follow the ambient I18n: `title` reads the first filled of
 * `title_ru`, `titleRu`, `title_en`… along the chain, and writes the current locale's field.
 * In place of the list, `{ title: { ru: 'russian' } }` names the fields.
 */
export function translations(
  model: abstract new (...args: never[]) => object,
  names: string | readonly string[] | Readonly<Record<string, LocaleFields>>,
  options: ModelOptions = {},
): void {
  if (typeof model !== 'function' || !model.prototype)
    invalidOption('translations takes a class first.')
  const { type, ...unknown } = options
  for (const name of Object.keys(unknown)) invalidOption(`There is no option "${name}". Use type.`)
  const pairs = isMapping(names) ? Object.entries(names) : [names].flat().map((name) => [name])
  for (const [name, fields] of pairs as [string, LocaleFields?][]) {
    if (typeof name !== 'string' || (fields !== undefined && !isMapping(fields))) {
      invalidOption("translations takes names, like ['title'] or { title: { ru: 'russian' } }.")
    }
    Object.defineProperty(model.prototype, name, accessor(model.name, name, type, fields))
  }
}
