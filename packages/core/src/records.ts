/** An object with the same names, and each value changed. */
export function mapValues<From, To>(
  object: Readonly<Record<string, From>>,
  change: (value: From, name: string) => To,
): Record<string, To> {
  const pairs = Object.entries(object).map(([name, value]) => [name, change(value, name)])
  return Object.fromEntries(pairs)
}
