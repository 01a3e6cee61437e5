import { type MessagePart, toParts } from './parts.js'

/** HTML that goes into a message as it is. Made by `safe`. */
export class SafeHtml {
  constructor(private readonly html: string) {}

  toString(): string {
    return this.html
  }

  /** @internal A message has this too, so either one says for itself what its HTML is. */
  $html(): string {
    return this.html
  }

  /** @internal The client has no parser for HTML, so this brings its own. */
  $parts(): MessagePart[] {
    return toParts(this.html, [], () => undefined)
  }
}

/** Marks an argument as HTML that you trust, so that an HTML message does not escape it. */
export function safe(html: string): SafeHtml {
  return new SafeHtml(String(html))
}
