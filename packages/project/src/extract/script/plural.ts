// Tells a choice by number, such as `n === 1 ? '' : 's'`, from any other choice.
import { wordsIn } from '../text/names.js'
import { child, inner, type Path } from './path.js'

/** Whether a test holds for 0 and for 1. For any greater count, it is the opposite of the latter. */
export interface CountTest {
  count: Path
  zero: boolean
  one: boolean
}

const TESTS: Record<string, [zero: boolean, one: boolean]> = {
  '== 1': [false, true],
  '!= 1': [true, false],
  '> 1': [false, false],
  '>= 2': [false, false],
  '<= 1': [true, true],
  '< 2': [true, true],
}

/** Forms of English that share no stem. */
const IRREGULAR =
  /^(?:is are|was were|has have|does do|it them|it they|this these|that those|person people|man men|y ies|s| e?s|e?s | e?n| e| x)$/

export function countTestOf(given: Path): CountTest | undefined {
  const test = inner(given)
  const { type, operator, right } = test.node
  if (type !== 'BinaryExpression' || right.type !== 'NumericLiteral') return undefined
  const results = TESTS[`${operator.slice(0, 2)} ${right.value}`]
  return results && { count: child(test, 'left'), zero: results[0], one: results[1] }
}

/** Whether two texts are one in the singular and in the plural, unlike `Next` and `Finish`. */
export function areForms(one: string, other: string): boolean {
  const [singular, plural] = [wordsIn(one), wordsIn(other)]
  const own = singular.filter((word) => !plural.includes(word))
  const others = plural.filter((word) => !singular.includes(word))
  const isPair = (a: string, b: string) =>
    IRREGULAR.test(`${a} ${b}`) ||
    (a.length > 2 && b.startsWith(a.slice(0, Math.max(3, a.length - 2))))
  return (own.length ? own : ['']).some((a) =>
    (others.length ? others : ['']).some((b) => isPair(a, b)),
  )
}
