// The little of Next.js that this package uses, so that it compiles without Next installed.
// These are not published: an application's compiler finds the real modules.
declare module 'next' {
  type Rewrites = { source: string; destination: string }[]
  type RewritesByStage = Partial<Record<'beforeFiles' | 'afterFiles' | 'fallback', Rewrites>>

  export interface NextConfig {
    basePath?: string
    trailingSlash?: boolean
    distDir?: string
    output?: 'standalone' | 'export'
    rewrites?: () => Rewrites | RewritesByStage | Promise<Rewrites | RewritesByStage>
    turbopack?: { rules?: Record<string, unknown> }
    // biome-ignore lint/suspicious/noExplicitAny: Next's own type for webpack's config
    webpack?: ((config: any, context: any) => unknown) | null
  }
}

declare module 'next/headers' {
  export function headers(): Promise<Headers>
}

declare module 'next/link' {
  import type { ComponentProps, ReactElement } from 'react'

  export default function Link(
    props: Omit<ComponentProps<'a'>, 'href'> & {
      href: string | { pathname?: string | null }
      prefetch?: boolean
      onNavigate?(event: { preventDefault(): void }): void
    },
  ): ReactElement
}

declare module 'next/navigation' {
  export function notFound(): never
  export function usePathname(): string
  export type RedirectType = 'push' | 'replace'
  export function redirect(url: string, type?: RedirectType): never
  export function permanentRedirect(url: string, type?: RedirectType): never
  export function useRouter(): {
    push(href: string, options?: { scroll?: boolean }): void
    replace(href: string, options?: { scroll?: boolean }): void
    prefetch(href: string, options?: { onInvalidate?(): void }): void
    back(): void
    forward(): void
    refresh(): void
  }
}

declare module 'next/root-params'

declare module 'next/server' {
  export class NextRequest extends Request {
    nextUrl: URL & { clone(): URL }
  }
  export class NextResponse extends Response {
    static next(init?: { request: { headers: Headers } }): NextResponse
    static rewrite(url: URL, init?: { request: { headers: Headers } }): NextResponse
    static redirect(url: URL | string, status?: number): NextResponse
  }
}

declare module 'next/dist/shared/lib/app-router-context.shared-runtime' {
  export const AppRouterContext: import('react').Context<unknown>
}

declare module 'next/dist/shared/lib/hooks-client-context.shared-runtime' {
  export const PathnameContext: import('react').Context<unknown>
  export const PathParamsContext: import('react').Context<unknown>
  export const SearchParamsContext: import('react').Context<unknown>
}
