/** Gives the index of the form for a count. */
export type PluralRule = (n: number) => number

type Operator = (left: number, right: number) => number | boolean

/** C's binary operators, from the loosest binding to the tightest. */
const LEVELS: Record<string, Operator>[] = [
  { '||': (a, b) => !!(a || b) },
  { '&&': (a, b) => !!(a && b) },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => Math.trunc(a / b), '%': (a, b) => a % b },
]

/** Far above any language's rule, and low enough that nesting cannot use up the stack. */
const MAX_TOKENS = 500

/** Parses the C expression of a Plural-Forms header. Throws a SyntaxError that says what is wrong. */
export function parsePluralRule(expression: string): PluralRule {
  const tokens: string[] = expression.match(/\d+|\|\||&&|[=!<>]=|\S/g) ?? []
  if (tokens.length > MAX_TOKENS) throw new SyntaxError('it is too long')

  function take(token: string): boolean {
    if (tokens[0] !== token) return false
    tokens.shift()
    return true
  }

  function unexpected(): SyntaxError {
    return new SyntaxError(tokens.length ? `"${tokens[0]}" is out of place` : 'it ends too soon')
  }

  function conditional(): PluralRule {
    const test = binary(0)
    if (!take('?')) return test
    const whenTrue = conditional()
    if (!take(':')) throw unexpected()
    const whenFalse = conditional()
    return (n) => (test(n) ? whenTrue(n) : whenFalse(n))
  }

  function binary(level: number): PluralRule {
    const operators = LEVELS[level]
    if (!operators) return operand()
    let rule = binary(level + 1)
    for (let apply = operators[tokens[0] ?? '']; apply; apply = operators[tokens[0] ?? '']) {
      tokens.shift()
      const [operator, left, right] = [apply, rule, binary(level + 1)]
      rule = (n) => Number(operator(left(n), right(n)))
    }
    return rule
  }

  function operand(): PluralRule {
    if (take('n')) return (n) => n
    if (take('!')) {
      const negated = operand()
      return (n) => Number(!negated(n))
    }
    if (take('(')) {
      const inner = conditional()
      if (!take(')')) throw unexpected()
      return inner
    }
    if (!/^\d/.test(tokens[0] ?? '')) throw unexpected()
    const value = Number(tokens.shift())
    return () => value
  }

  const rule = conditional()
  if (tokens.length) throw unexpected()
  return rule
}
