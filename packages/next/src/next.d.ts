// The little of Next.js that this package uses, so that it compiles without Next installed.
// These are not published: an application's compiler finds the real modules.
declare module 'next' {
  type Rewrites = { source: string; destination: string }[]
  type RewritesByStage = Partial<Record<'beforeFiles' | 'afterFiles' | 'fallback', Rewrites>>

  export interface NextConfig {
    basePath?: string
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
