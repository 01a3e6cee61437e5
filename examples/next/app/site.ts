export const origin = process.env.SITE_URL ?? 'http://localhost:3000'

export const PLANETS = ['mars', 'jupiter', 'saturn'] as const
