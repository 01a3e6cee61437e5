// A catalog with no parser or engine. Where the runtime's makes do, this one says what to do.
import { invalidOption } from '@t18n/core/catalog/options.js'
import type { Platform } from '@t18n/core/catalog/platform.js'
import type { OwnLoader } from '@t18n/core/loaders/loader.js'
import {
  Catalog,
  type CatalogOptions,
  type Places,
  T18nError,
  type Translations,
} from '@t18n/core/runtime.js'

export function refuseUncompiled(problem: string): never {
  return invalidOption(
    `t18n/edge ${problem}. Run "t18n compile --out compiled", and pass the default export of ` +
      'compiled/index.js. Or use t18n/web.',
  )
}

const refuseMarkup = (): never => refuseUncompiled('cannot render Markdown or Textile')

/** For an argument in `safe()`. A compiled catalog brings the entities of its own texts. */
function decodeNumber(entity: string): string {
  const code = Number(entity.replace(/^&#(x?[\da-f]+);?$/i, '0$1'))
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : entity
}

export class EdgeCatalog<T = Translations> extends Catalog<T> {
  /** @internal */
  static override platform: Platform = {
    engines: {
      markup: { markdown: refuseMarkup, markdown_inline: refuseMarkup, textile: refuseMarkup },
    },
    openFolder: () => refuseUncompiled('reads no folder'),
    decodeEntity: decodeNumber,
    bundle() {
      const message = 't18n/edge makes no bundles. Run "t18n compile --client", or use t18n/web.'
      throw new T18nError('NOT_BUNDLEABLE', message)
    },
  }

  constructor(places: Places = [], options: CatalogOptions = {}) {
    super(places, options)
    const { syntax = 't18n', extensions = [] } = options
    const isCompiled = [places, extensions].flat().every((place) => (place as OwnLoader).compiled)
    if (syntax !== 't18n' && !isCompiled) refuseUncompiled(`has no ${syntax} parser`)
  }
}
