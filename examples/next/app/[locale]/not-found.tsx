import { getI18n } from 't18n/next'
import { Link } from 't18n/next/navigation'
import { Trans } from 't18n/react'

export default async function NotFound() {
  const { t } = await getI18n()
  return (
    <section>
      <h1>{t.lost.title()}</h1>
      <p className="lead">
        <Trans of={t.lost.back} tags={{ link: <Link href="/" /> }} />
      </p>
    </section>
  )
}
