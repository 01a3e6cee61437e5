// One application for many cases, with the settings that create-next-app 16.4 writes.
const image = `import { ImageResponse } from 'next/og'
  export default function Image() {
    return new ImageResponse(<div />, { width: 8, height: 8 })
  }`

const answering = (text) => `export const GET = () => new Response('${text}')`

export const SCAFFOLD = {
  'package.json': '{ "private": true }',
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      target: 'ES2017',
      lib: ['dom', 'dom.iterable', 'esnext'],
      skipLibCheck: true,
      strict: true,
      noEmit: true,
      module: 'esnext',
      moduleResolution: 'bundler',
      jsx: 'react-jsx',
      paths: { '@/*': ['./*'] },
    },
  }),
  'next.config.ts': `import type { NextConfig } from 'next'
    import { withT18n } from 't18n/next/config'
    const nextConfig: NextConfig = {
      cacheComponents: true,
      partialPrefetching: true,
      rewrites: async () => [
        { source: '/status', destination: '/health' },
        { source: '/:locale/company', destination: '/:locale/about' },
      ],
    }
    export default withT18n(nextConfig, {
      prefix: 'as-needed',
      paths: { '/team/[name]': { en: '/people/[name]', pl: '/zespół/[name]', de: '/leute/[name]' } },
      domains: { 'http://com.test': ['en', 'pl'], 'http://de.test': 'de' },
    })`,
  'proxy.ts': `export { proxy } from 't18n/next/proxy'
    export const config = { matcher: ['/', '/((?!ingest/|status$).*)'] }`,
  'i18n/en.yml': 'about: About us\npost: Post %{slug}\nbasket: Basket\nguests: "%{names}"',
  // The translator has used a pipe that no other text has.
  'i18n/pl.yml': 'about: O nas\npost: Wpis %{slug}\nbasket: Koszyk\nguests: "%{names|list}"',
  'i18n/de.yml': 'about: Über uns',
  'app/sitemap.ts': `import type { MetadataRoute } from 'next'
    import { sitemapEntries } from 't18n/next'
    export default (): MetadataRoute.Sitemap => sitemapEntries([{ path: '/team/a&b', priority: 1 }])`,
  'app/icon1.tsx': image,
  'app/(shared)/opengraph-image.tsx': image,
  'app/health/route.js': answering('well'),
  'app/blog/feed/[kind]/route.js': answering('feed'),
  'app/[locale]/twitter-image.tsx': image,
  'app/[locale]/layout.tsx': `import { getI18n, I18nProvider, locales } from 't18n/next'
    import { Link } from 't18n/next/navigation'
    export { generateStaticParams } from 't18n/next'
    export const metadata = { metadataBase: 'https://shop.test' }
    export default async function Layout({ children }: LayoutProps<'/[locale]'>) {
      const { locale } = await getI18n()
      return <html lang={locale.code} dir={locale.direction}><body>
        <I18nProvider messages={['basket']}>
          <nav>{locales.map(({ code, title }) => <Link key={code} locale={code}>{title}</Link>)}</nav>
          {children}
        </I18nProvider>
      </body></html>
    }`,
  'app/[locale]/page.tsx': `import NextLink from 'next/link'
    import { redirect } from 'next/navigation'
    import { getI18n } from 't18n/next'
    import { Link } from 't18n/next/navigation'
    import { Push } from '@/push'
    async function toEnglish() {
      'use server'
      redirect((await getI18n()).localePath('/about', 'en'))
    }
    export default async function Home() {
      const { localePath } = await getI18n()
      return <>
        <form action={toEnglish}><button id="action">action</button></form>
        <Push />
        <NextLink id="prefetched" href={localePath('/about', 'en')}>prefetched</NextLink>
        <Link id="redirecting" href="/english">redirecting</Link>
        <Link id="guests" href="/guests" prefetch={false}>guests</Link>
        <Link id="post" href="/blog/first">post</Link>
      </>
    }`,
  'push.tsx': `'use client'
    import { useRouter } from 'next/navigation'
    import { useLocalePath } from 't18n/next/navigation'
    export function Push() {
      const [router, localePath] = [useRouter(), useLocalePath()]
      return <button id="push" onClick={() => router.push(localePath('/about', 'en'))}>push</button>
    }`,
  'store.ts': `import { t } from 't18n/client'
    export const store = { get label() { return t.basket() } }`,
  'basket.tsx': `'use client'
    import { use, useState } from 'react'
    import { useI18n } from 't18n/react'
    import { store } from './store'
    export function Basket({ ready }: { ready: Promise<void> }) {
      use(ready)
      const [clicked, setClicked] = useState('')
      return <button onClick={() => setClicked(store.label)}>{store.label + '/' + clicked}</button>
    }
    export function Guests() {
      const { t } = useI18n()
      return <h1>{t.guests({ names: ['Ala', 'Ola'] })}</h1>
    }`,
  'app/[locale]/guests/page.tsx': `import { I18nProvider } from 't18n/next'
    import { Guests } from '@/basket'
    export default function Page() {
      return <I18nProvider messages={['guests']}><Guests /></I18nProvider>
    }`,
  'app/[locale]/basket/page.tsx': `import { connection } from 'next/server'
    import { Suspense } from 'react'
    import { Basket } from '@/basket'
    async function Slow() {
      await connection()
      return <Basket ready={new Promise((resolve) => setTimeout(resolve, 50))} />
    }
    export default function Page() {
      return <Suspense><Slow /></Suspense>
    }`,
  'app/[locale]/ambient/route.ts': `import { connection } from 'next/server'
    import { store } from '@/store'
    export async function GET() {
      await connection()
      try {
        return new Response(store.label)
      } catch (error) {
        return new Response(String(error))
      }
    }`,
  'app/[locale]/english/page.tsx': `import { redirect } from 'next/navigation'
    import { getI18n } from 't18n/next'
    export default async function English() {
      redirect((await getI18n()).localePath('/about', 'en'))
    }`,
  'app/[locale]/about/page.tsx': `import { getI18n } from 't18n/next'
    import { Trans } from 't18n/react'
    export default async function About() {
      'use cache'
      return <h1><Trans of={(await getI18n()).t.about} /></h1>
    }`,
  'app/[locale]/team/[name]/page.tsx': `import { getI18n } from 't18n/next'
    import { Link } from 't18n/next/navigation'
    import { Member } from '@/member'
    export const generateStaticParams = () => [{ name: 'eve' }, { name: 'żaneta' }]
    export async function generateMetadata() {
      return { alternates: (await getI18n()).alternates('/team/ann') }
    }
    async function leave(form: FormData) {
      'use server'
      const { redirect } = await getI18n()
      redirect('/team/cy', { locale: form.get('locale')?.toString() })
    }
    export default function Page() {
      return <>
        <Member />
        <Link id="ann" href="/team/ann">Ann</Link>
        <form action={leave}>
          <button id="redirect">here</button>
          <button id="redirect-de" name="locale" value="de">there</button>
        </form>
      </>
    }`,
  'member.tsx': `'use client'
    import { Suspense } from 'react'
    import { usePathname, useRouter } from 't18n/next/navigation'
    import { useI18n } from 't18n/react'
    function Path() {
      return <h1>{useI18n().locale.code + ' ' + usePathname()}</h1>
    }
    export function Member() {
      const router = useRouter()
      return <>
        <Suspense><Path /></Suspense>
        <button id="push" onMouseEnter={() => router.prefetch('/team/bo')}
          onClick={() => router.push('/team/bo', { scroll: false })}>push</button>
        <button id="replace" onClick={() => router.replace('/team/di', { locale: 'pl' })}>replace</button>
      </>
    }`,
  'app/[locale]/blog/[slug]/page.tsx': `import { Suspense } from 'react'
    import { getI18n } from 't18n/next'
    async function Title({ params }: PageProps<'/[locale]/blog/[slug]'>) {
      return <h1>{(await getI18n()).t.post(await params)}</h1>
    }
    export default function Post(props: PageProps<'/[locale]/blog/[slug]'>) {
      return <Suspense><Title {...props} /></Suspense>
    }`,
}
