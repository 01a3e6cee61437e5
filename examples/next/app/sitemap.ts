import type { MetadataRoute } from 'next'
import { sitemapEntries } from 't18n/next'
import { origin, PLANETS } from './site'

export default function sitemap(): MetadataRoute.Sitemap {
  const planets = PLANETS.map((planet) => `/sky/${planet}`)
  return sitemapEntries(['/', '/visit', '/sky', ...planets], { origin })
}
