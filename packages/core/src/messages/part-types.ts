/** An element in the result of `$parts`. */
export interface ElementPart {
  tag: string
  attributes: Record<string, string>
  children: MessagePart[]
  /** Whether it is an element of HTML, and not just a name. It is not enumerable. */
  readonly $markup?: boolean
}

/** Text, an element, or an argument that has no text of its own, such as a React element. */
export type MessagePart = string | ElementPart | { value: unknown }
