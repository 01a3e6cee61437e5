import { DAY } from './human.js'

const year = (wall: Date) => wall.getUTCFullYear()
const dayOfYear = (wall: Date) => (+wall - new Date(wall).setUTCMonth(0, 1)) / DAY
const sinceMonday = (wall: Date) => (wall.getUTCDay() + 6) % 7
const weekOfYear = (wall: Date, daysIntoWeek: number) => (dayOfYear(wall) + 7 - daysIntoWeek) / 7
const hour12 = (wall: Date) => wall.getUTCHours() % 12 || 12
const lastTwo = (year: number) => ((year % 100) + 100) % 100

/** An ISO week belongs to the year of its Thursday. */
const thursday = (wall: Date) => new Date(+wall + (3 - sinceMonday(wall)) * DAY)

type Directive = [read: (wall: Date, time: number) => number, width?: number, padding?: string]

/** The numbers of strftime. Each is rounded down, and by default padded with zeros to two digits. */
export const NUMBERS: Record<string, Directive> = {
  Y: [year, 4],
  C: [(wall) => year(wall) / 100],
  y: [(wall) => lastTwo(year(wall))],
  G: [(wall) => year(thursday(wall)), 4],
  g: [(wall) => lastTwo(year(thursday(wall)))],
  q: [(wall) => wall.getUTCMonth() / 3 + 1, 1],
  m: [(wall) => wall.getUTCMonth() + 1],
  V: [(wall) => dayOfYear(thursday(wall)) / 7 + 1],
  U: [(wall) => weekOfYear(wall, wall.getUTCDay())],
  W: [(wall) => weekOfYear(wall, sinceMonday(wall))],
  j: [(wall) => dayOfYear(wall) + 1, 3],
  d: [(wall) => wall.getUTCDate()],
  e: [(wall) => wall.getUTCDate(), 2, ' '],
  u: [(wall) => sinceMonday(wall) + 1, 1],
  w: [(wall) => wall.getUTCDay(), 1],
  H: [(wall) => wall.getUTCHours()],
  k: [(wall) => wall.getUTCHours(), 2, ' '],
  I: [hour12],
  l: [hour12, 2, ' '],
  M: [(wall) => wall.getUTCMinutes()],
  S: [(wall) => wall.getUTCSeconds()],
  s: [(_, time) => time / 1000, 1],
}
