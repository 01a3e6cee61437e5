// Gives the runtime what a server adds to it: folders, base words and markup engines.

import { platform } from '@t18n/core/catalog/platform.js'
import { clock, tick } from '@t18n/core/clock.js'
import { registry } from '@t18n/core/filters/registry.js'
import { engines } from '@t18n/core/server/markup.js'
import { baseWords } from '@t18n/core/words/loader.js'
import { FileLoader } from '@t18n/files/file-loader.js'

platform.openFolder = (folder) => new FileLoader(folder as string)
platform.baseWords = baseWords
for (const filter of registry) {
  if (filter.toHtml) filter.toHtml = engines[filter.name as string] ?? filter.toHtml
}
clock.filters = tick()
