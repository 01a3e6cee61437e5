import type { Metadata } from 'next'
import { getI18n, I18nProvider, locales } from 't18n/next'
import { Link } from 't18n/next/navigation'
import { origin } from '../site'
import { SectionLink } from './section-link'
import './style.css'

export { generateStaticParams } from 't18n/next'

export async function generateMetadata(): Promise<Metadata> {
  const { t } = await getI18n()
  return {
    metadataBase: new URL(origin),
    title: { default: t.site.name(), template: `%s · ${t.site.name()}` },
    description: t.site.description(),
  }
}

export default async function Layout({ children }: LayoutProps<'/[locale]'>) {
  const { t, locale } = await getI18n()
  return (
    <html lang={locale.code} dir={locale.direction}>
      <body>
        <I18nProvider>
          <header>
            <Link href="/" className="name">
              {t.site.name()}
            </Link>
            <SectionLink href="/sky">{t.sky.title()}</SectionLink>
            <nav aria-label={t.site.languages()}>
              {locales.map(({ code, title }) => (
                <Link key={code} locale={code} lang={code}>
                  {title}
                </Link>
              ))}
            </nav>
          </header>
          <main>{children}</main>
          <footer>{t.site.credit()}</footer>
        </I18nProvider>
      </body>
    </html>
  )
}
