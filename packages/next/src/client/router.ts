'use client'

import { useRouter as useNextRouter } from 'next/navigation'
import { useMemo } from 'react'
import { isFromRoot, pathFrom, withBasePath } from '../paths.js'
import { useRoute } from './provider.js'

type NextRouter = ReturnType<typeof useNextRouter>
type Method = 'push' | 'replace' | 'prefetch'

type InLocale<Name extends Method> = (
  path: string,
  options?: Partial<NonNullable<Parameters<NextRouter[Name]>[1]>> & { locale?: string },
) => void

/** Next's router. `push`, `replace` and `prefetch` take a path without its locale. */
export type Router = Omit<NextRouter, Method> & { [Name in Method]: InLocale<Name> }

declare const location: Record<'assign' | 'replace', (url: string) => void>

/** Next's `useRouter`, in the page's locale or in the one that the option `locale` names. */
export function useRouter(): Router {
  const route = useRoute()
  const router = useNextRouter()
  return useMemo(() => {
    /** @param leave Opens a page of another locale anew, as a `Link` does. */
    function inLocale<Options>(
      navigate: (href: string, options?: Options) => void,
      leave?: (url: string) => void,
    ) {
      return (path: string, { locale = route.locale, ...options }: { locale?: string } = {}) => {
        const href = pathFrom(route, route.locale, path, locale)
        // Next's router also refuses a `javascript:` URL, which `location` would run.
        if (locale !== route.locale && isFromRoot(href)) leave?.(withBasePath(route, href))
        else if (Object.keys(options).length) navigate(href, options as Options)
        else navigate(href)
      }
    }
    return {
      ...router,
      push: inLocale(router.push, (url) => location.assign(url)),
      replace: inLocale(router.replace, (url) => location.replace(url)),
      prefetch: inLocale(router.prefetch),
    }
  }, [route, router])
}
