import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import { getI18n } from 't18n/next'
import { PLANETS } from '../../../site'

type Props = PageProps<'/[locale]/sky/[planet]'>

export const generateStaticParams = () => PLANETS.map((planet) => ({ planet }))

async function planetOf({ params }: Props) {
  const { planet } = await params
  return PLANETS.find((each) => each === planet) ?? notFound()
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const planet = await planetOf(props)
  const { t, alternates } = await getI18n()
  return { title: t.planets[planet].name(), alternates: alternates(`/sky/${planet}`) }
}

export default async function Planet(props: Props) {
  const planet = await planetOf(props)
  const { t } = await getI18n()
  return (
    <section>
      <h1>{t.planets[planet].name()}</h1>
      <p className="lead">{t.planets[planet].sight()}</p>
    </section>
  )
}
