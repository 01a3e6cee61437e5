/** Work that ends sooner than this shows nothing. */
const QUIET_MS = 500
const REDRAW_MS = 100

/** Goes through some items, and shows on a terminal how far it is once that takes a while. */
export function* withProgress<Item>(label: string, items: readonly Item[]): Generator<Item> {
  let next = performance.now() + QUIET_MS
  let shown = false
  try {
    for (const [index, item] of items.entries()) {
      if (process.stderr.isTTY && performance.now() >= next) {
        process.stderr.write(`\r${label} ${index + 1}/${items.length}`)
        next = performance.now() + REDRAW_MS
        shown = true
      }
      yield item
    }
  } finally {
    if (shown) process.stderr.write('\r\x1b[K')
  }
}
