/** The tags of a plain message that are elements though the caller has not mapped them. */
export const SHOWN = /^(b|strong|i|em|code|br)$/

/** To a framework these are no attributes, but orders to itself. */
export const RESERVED = /^(on.*|key|ref)$/
