/** A piece of a file that is code. */
export interface Fragment {
  /** Where it starts in the file. Less, if JavaScript has been put before it. */
  offset: number
  code: string
  /**
   * `script`: a module's own code. `template`: a piece of markup, rewritten as JavaScript.
   * With neither, it is in some other language, and is searched for chains such as `t.a.b()`.
   */
  kind?: 'script' | 'template'
  /** Vue's `<script setup>` */
  isSetup?: boolean
  /** The innermost loop of the template that it is in. */
  loop?: Loop
  /** Where the code is spelled otherwise than the file, as `&` is for `&amp;`. */
  gaps?: Gap[]
}

/** From an offset on, counted as if the code stood in the file, the file is so much further on. */
export type Gap = [offset: number, length: number]

/** Turns an offset in a fragment's code into one in the file. */
export function placeIn({ offset, gaps }: Pick<Fragment, 'offset' | 'gaps'>, at: number): number {
  const plain = offset + at
  return plain + (gaps?.findLast(([start]) => start <= plain)?.[1] ?? 0)
}

/** `v-for` or `{#each}`, whose variables hide outer ones. */
export interface Loop {
  /** A `for…of` statement with no body. */
  head: Fragment
  parent?: Loop
  depth: number
}

/** Deeper loops share the template's scope, which bounds the cost of looking up a name. */
const MAX_DEPTH = 100

/** Gives the loop that the body of a `for…of` fragment is in. */
export function openLoop(head: Fragment, parent: Loop | undefined): Loop | undefined {
  const depth = (parent?.depth ?? 0) + 1
  head.loop = depth > MAX_DEPTH ? parent : { head, parent, depth }
  return head.loop
}

/** Makes JavaScript of a piece of markup, and keeps its offsets. */
export function wrap(before: string, { code, offset, gaps }: Fragment, after: string): Fragment {
  const start = offset - before.length
  return { code: `${before}${code}\n${after}`, offset: start, kind: 'template', gaps }
}

/** An expression whose value goes to the framework; `this` stands for what cannot be followed. */
export function shown(expression: Fragment, prop?: string, component?: string): Fragment {
  const call = component ? `$$element(${component},` : 'this('
  if (prop === undefined) return wrap(call, expression, ')')
  return wrap(`${call}{${JSON.stringify(prop)}:(`, expression, ')})')
}

/** The name in code of the component that a tag stands for. Undefined for a tag of HTML. */
export function componentOf(tag: string): string | undefined {
  if (!/^(?:[A-Z]|[a-z]\w{0,99}[.-])/.test(tag) || /[^\w.-]|\W(?![A-Za-z])/.test(tag)) return
  if (tag.includes('.')) return tag.includes('-') ? undefined : tag
  return tag.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase())
}

export function slice({ code, offset, gaps }: Fragment, start: number, end?: number): Fragment {
  return { code: code.slice(start, end), offset: offset + start, gaps }
}
