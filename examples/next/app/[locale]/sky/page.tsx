import type { Metadata } from 'next'
import { getI18n } from 't18n/next'
import { Link } from 't18n/next/navigation'
import { PLANETS } from '../../site'

export async function generateMetadata(): Promise<Metadata> {
  const { t, alternates } = await getI18n()
  return { title: t.sky.title(), alternates: alternates('/sky') }
}

export default async function Sky() {
  const { t } = await getI18n()
  return (
    <section>
      <h1>{t.sky.title()}</h1>
      <ul>
        {PLANETS.map((planet) => (
          <li key={planet}>
            <Link href={`/sky/${planet}`}>{t.planets[planet].name()}</Link>
          </li>
        ))}
      </ul>
    </section>
  )
}
