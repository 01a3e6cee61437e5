import type { I18nOptions } from '@t18n/core/catalog/options.js'
import type { ClientOptions } from '@t18n/core/client/types.js'
import type { Translations } from '@t18n/core/fluent/types.js'
import { createElement, type ReactElement, type ReactNode } from 'react'
import { RoutedProvider } from '../client/provider.js'
import { settings } from '../generated.js'
import { getI18n, siteLocale } from './get-i18n.js'
import { currentLocale } from './locale.js'
import { prefixOfLinks } from './urls.js'

/** The dotted paths of a catalog's branches and keys. Below three levels, any path compiles. */
type PathOf<Node, Depth extends unknown[] = []> = string extends keyof Node
  ? string
  : Depth['length'] extends 3
    ? string
    : {
        [Key in Exclude<keyof Node & string, `$${string}`>]-?: [Node[Key]] extends [never]
          ? never
          : Node[Key] extends { $path: string }
            ? Key | `${Key}.${PathOf<Node[Key], [...Depth, 0]>}`
            : never
      }[Exclude<keyof Node & string, `$${string}`>]

export interface I18nProviderProps extends I18nOptions {
  /** The branches and keys that Client Components use, or `'all'`. They add to an outer provider's. */
  messages?: 'all' | readonly (PathOf<Translations> | readonly string[])[]
  /** Your own pipes and `onMissing`. They are functions, so export this from a file with `'use client'`. */
  options?: ClientOptions
  /** By default, the page's. */
  locale?: string
  children?: ReactNode
}

/** A Server Component that gives the Client Components below it their messages and their links. */
export async function I18nProvider(props: I18nProviderProps): Promise<ReactElement> {
  const { messages = [], options, timeZone, children } = props
  const code = props.locale ?? (await currentLocale())
  const { i18n } = await getI18n(code, { timeZone })
  const bundle = i18n.bundle(messages === 'all' ? undefined : messages)
  const locale = siteLocale(code)
  const route = { ...settings.routing, prefix: prefixOfLinks(locale), locale }
  return createElement(RoutedProvider, { bundle, options, route }, children)
}
