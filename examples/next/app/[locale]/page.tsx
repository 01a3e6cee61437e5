import type { Metadata } from 'next'
import { getI18n, I18nProvider } from 't18n/next'
import { Link } from 't18n/next/navigation'
import { Trans } from 't18n/react'
import { Tickets } from './tickets'

export async function generateMetadata(): Promise<Metadata> {
  const { alternates } = await getI18n()
  return { alternates: alternates('/') }
}

export default async function Home() {
  const { t } = await getI18n()
  return (
    <>
      <section>
        <h1>{t.home.title()}</h1>
        <p className="lead">
          <Trans
            of={t.home.lead}
            values={{ height: 2400 }}
            tags={{ link: <Link href="/visit" /> }}
          />
        </p>
      </section>
      {/* The browser gets this one branch, in this one language. */}
      <I18nProvider messages={['tickets']}>
        <Tickets night={new Date('2027-09-04T20:30:00Z')} price={24.5} />
      </I18nProvider>
    </>
  )
}
