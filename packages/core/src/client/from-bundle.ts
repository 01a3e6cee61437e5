import { portableLocalizer } from '@t18n/locales/portable/localize.js'
import { BUNDLE_VERSION, type Bundle, type BundledLocale } from '../bundle/format.js'
import type { Translations } from '../fluent/types.js'
import { named } from '../messages/arguments.js'
import type { Call, MessageReader, MissingKind } from '../messages/call.js'
import { formatIntl } from '../messages/intl.js'
import { render } from '../messages/render.js'
import { type ClientKey, follow } from './keys.js'
import { createFluent, type TextOf } from './nodes.js'
import { commonPipes } from './pipes.js'
import type { Client, ClientLocale, ClientOptions, ClientPipe } from './types.js'

/** The reader of a bundle. The extra `filters` adds to it. */
export interface ClientReader extends MessageReader<ClientKey> {
  pipes: Record<string, ClientPipe>
  /** The text for a miss that `onMissing` has not answered. */
  mark(call: Call<ClientKey>, found: string, rest: string): string
}

type Writer = ClientLocale & BundledLocale

function fail(code: string, message: string): never {
  throw Object.assign(Error(message), { name: 'T18nError', code })
}

/** The `t`, `l` and `locale` of a bundle, which give the same text as on the server. */
export function fromBundle<T = Translations>(
  given: Bundle,
  options: ClientOptions = {},
): Client<T> {
  if (given?.version !== BUNDLE_VERSION) fail('UNSUPPORTED_VERSION', 'Not a bundle of version 1.')
  const bundle: Bundle = given.marker
    ? JSON.parse(JSON.stringify(given).replaceAll(String.fromCharCode(given.marker), '\\u00'))
    : given
  const { timeZone } = bundle
  const { formats, onMissing } = options
  const root: ClientKey = { path: '', found: '', exists: true, children: bundle.messages }
  const writers: Record<string, Writer> = {}
  let depth = 0
  let expansions = 0

  function localeOf(code: string = bundle.locale): Writer {
    if (writers[code]) return writers[code]
    const described = bundle.locales[code] as BundledLocale
    const rules: Record<string, Intl.PluralRules> = {}
    // A locale that wrote only plain texts is not described, and is asked nothing.
    if (!described) return localeOf()
    writers[code] = {
      ...described,
      code,
      toString: () => code,
      localize: portableLocalizer(described.formats, timeZone, formats),
      pluralize(count, type = 'cardinal') {
        rules[type] ??= new Intl.PluralRules(described.tag, { type, maximumFractionDigits: 20 })
        return formats?.(code).pluralize(count, type) ?? rules[type].select(Number(count))
      },
    } as Writer
    return writers[code]
  }

  const textOf: TextOf = (key, args, html = false, values = undefined, own = undefined) => {
    const message = own ?? key.message
    if (message == null) {
      // i18next finds `status_open` by a context even where there is no `status`.
      const variant = follow(root, `${key.path}_${named(args, 'context')}`)
      if (variant.message != null) return textOf(variant, args, html, values)
    }
    const call = { args, key, reader, html, values, locale: localeOf(key.locale ?? undefined) }
    return render(
      typeof message === 'object' || message === undefined
        ? (message ?? { type: 'none' })
        : `${message}`,
      call,
    )
  }

  function askMissing(
    { key: { path }, locale }: Call<ClientKey>,
    kind: MissingKind,
    name?: string,
  ) {
    if (onMissing === 'throw')
      fail(`MISSING_${kind.toUpperCase()}`, `Missing ${kind} for "${path}".`)
    const text = onMissing?.({ kind, path, locale: locale.code, ...(name && { name }) })
    return typeof text === 'string' ? text : undefined
  }

  const reader = {
    pipes: { ...commonPipes, ...options.pipes },
    localize: (call, ...args) => (call.locale as Writer).localize(...args),
    formatIntl: (call, value, format) =>
      formatIntl(value, format, [(call.locale as Writer).formats.tag], timeZone),
    refer(call, { keys, name }, args) {
      if (!depth) expansions = 0
      if (depth > 99 || ++expansions > 1e4)
        fail('REFERENCE_LIMIT', `References from "${call.key.path}" expand too far.`)
      depth++
      try {
        return textOf(follow(root, keys ?? name), args, call.html, call.values)
      } finally {
        depth--
      }
    },
    applyPipes(call, { pipes = [] }, start) {
      const config = { ...call, path: call.key.path }
      return pipes.reduce((value, { name, argument }) => {
        try {
          return Object.hasOwn(reader.pipes, name)
            ? reader.pipes[name]?.(value, argument, config)
            : value
        } catch (error) {
          console.warn(error)
          return value
        }
      }, start)
    },
    choosePlural: options.plurals,
    askMissing,
    mark: (call, found, rest) => render(`${found}[${rest}]`, call),
    showMissing(given, kind, form) {
      const { path, found } = given.key
      const answer = askMissing(given, kind, form)
      const call = { ...given, html: given.html || !!bundle.escapes }
      if (answer !== undefined) return render(answer, call)
      return form
        ? reader.mark(call, `${path}.`, form)
        : reader.mark(call, found, path.slice(found.length))
    },
  } as ClientReader

  options.filters?.(reader, bundle)
  for (const need of bundle.needs ?? []) {
    if (!named([{ ...options, pipes: options.filters ? reader.pipes : options.pipes }], need)) {
      fail('MISSING_FEATURE', `Pass fromBundle ${need}: your own, or from 't18n/client/extras'.`)
    }
  }
  const locale = localeOf()
  return { t: createFluent(root, textOf, bundle) as T, l: locale.localize, locale }
}
