import type { Metadata } from 'next'
import { getI18n } from 't18n/next'
import { Trans } from 't18n/react'

export async function generateMetadata(): Promise<Metadata> {
  const { t, alternates } = await getI18n()
  return { title: t.visit.title(), alternates: alternates('/visit') }
}

export default async function Visit() {
  const { t } = await getI18n()
  return (
    <section>
      <h1>{t.visit.title()}</h1>
      <Trans of={t.visit.advice} />
    </section>
  )
}
