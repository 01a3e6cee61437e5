/** The tags of a plain message that are elements though the caller has not mapped them. */
export const SHOWN = /^(b|strong|i|em|code|br)$/

/** A framework reads a sign before a name, as in Vue's `.innerHTML`, as an order to itself. */
const NAME = /^[a-z][\w:.-]*$/i

/** These run script, set HTML, change a link's scheme, or mean something to a framework. */
const RESERVED =
  /^(on.*|(inner|outer|dangerouslySetInner)HTML|srcdoc|protocol|children|key|ref|ref_for|ref_key|is)$/i

/** Whether a name is no more than an attribute, to React and to Vue. */
export const isPlainAttribute = (name: string): boolean => NAME.test(name) && !RESERVED.test(name)
