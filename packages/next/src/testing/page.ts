// What Next puts around a component, for a test that renders one alone.
import { invalidOption } from '@t18n/core/catalog/options.js'
import { AppRouterContext } from 'next/dist/shared/lib/app-router-context.shared-runtime'
import {
  PathnameContext,
  PathParamsContext,
  SearchParamsContext,
} from 'next/dist/shared/lib/hooks-client-context.shared-runtime'
import type { useRouter } from 'next/navigation'
import * as rootParams from 'next/root-params'
import {
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from 'react'
import { settings } from '../generated.js'
import { pathIn } from '../paths.js'
import { I18nProvider, type I18nProviderProps } from '../server/provider.js'
import { prefixOfLinks } from '../server/urls.js'
import { routing } from '../site.js'

type NextRouter = ReturnType<typeof useRouter>
type Props = Record<string, unknown>

export interface PageOptions extends Omit<I18nProviderProps, 'children' | 'locale' | 'messages'> {
  /** By default, the default locale. */
  locale?: string
  /** The page's path without its locale, and its query. By default, `'/'`. */
  path?: string
  /** What `useParams` gives beside the locale. */
  params?: Record<string, string | string[]>
  /** Mocks for the methods of Next's router. The others do nothing. */
  router?: Partial<NextRouter>
  /** By default, `'all'`. */
  messages?: I18nProviderProps['messages']
}

const METHODS = ['push', 'replace', 'prefetch', 'back', 'forward', 'refresh']
const IDLE_ROUTER = Object.fromEntries(METHODS.map((name) => [name, () => {}]))

/** Sets the locale that `getI18n()` gives from now on. With none, it is the default again. */
export function setTestLocale(locale: string = routing.defaultLocale): void {
  if (!routing.locales.includes(locale)) {
    invalidOption(`The site has no locale ${locale}. Use ${routing.locales.join(', ')}.`)
  }
  const { setT18nLocale } = rootParams as { setT18nLocale(code: string): void }
  setT18nLocale(locale)
}

const isAsync = (type: unknown): type is (props: Props) => Promise<ReactNode> =>
  typeof type === 'function' && type.constructor.name === 'AsyncFunction'

/** React's client cannot render an async component, so each is replaced by what it gives. */
async function settled(node: ReactNode): Promise<ReactNode> {
  if (Array.isArray(node)) return Promise.all(node.map(settled))
  if (!isValidElement<Props>(node)) return node
  const { type, key, props } = node
  if (isAsync(type)) return createElement(Fragment, { key }, await settled(await type(props)))

  const slots: Props = {}
  for (const [name, value] of Object.entries(props)) {
    if (isValidElement(value)) slots[name] = await settled(value)
  }
  // Given one by one, the children need no keys that they did not have.
  const children = Array.isArray(props.children) ? props.children : []
  return cloneElement(node, slots, ...(await Promise.all(children.map(settled))))
}

/**
 * An element as it would stand in a page: with a locale, messages and a router, and with its async
 * components rendered. It also calls `setTestLocale`.
 *
 *     render(await inPage(<About />, { locale: 'pl' }))
 */
export async function inPage(node: ReactNode, options: PageOptions = {}): Promise<ReactElement> {
  const { locale = routing.defaultLocale, path = '/', params, router, ...provided } = options
  setTestLocale(locale)
  const shown = pathIn({ ...routing, prefix: prefixOfLinks(locale) }, path, locale)
  const { pathname, searchParams } = new URL(shown, 'http://localhost')
  const contexts = [
    [AppRouterContext, { ...IDLE_ROUTER, ...router }],
    [PathnameContext, pathname],
    [SearchParamsContext, searchParams],
    [PathParamsContext, { [String(settings.param)]: locale, ...params }],
  ] as const
  const page = await I18nProvider({ messages: 'all', ...provided, children: await settled(node) })
  return contexts.reduce<ReactElement>(
    (inner, [Context, value]) => createElement(Context.Provider, { value }, inner),
    page,
  )
}
