// The kinds of element that HTML's parser tells apart.

/** These have no content and no end tag. */
export const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/
