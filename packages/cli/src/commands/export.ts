import { isAbsolute, join, relative, resolve } from 'node:path'
import { T18nError } from '@t18n/core'
import { DEFAULT_FORMAT, EXCHANGE_FORMATS, formatOf } from '@t18n/project/exchange/formats/index.js'
import { checkReplaceable } from '@t18n/project/exchange/overwrite.js'
import { type Scope, unitsFor } from '@t18n/project/exchange/units.js'
import { counted, shortPath } from '@t18n/project/io/describe.js'
import { withProgress } from '@t18n/project/io/progress.js'
import { writeFiles } from '@t18n/project/io/write.js'
import { Lock } from '@t18n/project/lock/lock.js'
import { Model } from '@t18n/project/model/model.js'
import { loadSettings, localeCode } from '@t18n/project/settings.js'
import { readTranslations } from '@t18n/project/translations/translations.js'
import { print } from '../output.js'
import { type CommandDefinition, FOLDER, list } from './command.js'

interface Flags extends Scope {
  out: string
  format?: string
  locale?: string[]
  force?: boolean
}

export const exportCommand: CommandDefinition<Flags> = {
  name: 'export',
  description: 'write PO or XLIFF files for translators',
  examples: [
    'export ./i18n --out todo',
    'export --locale de,fr --missing --stale --format xliff',
    'export --locale ja --out ja.po',
  ],
  configure(command) {
    command
      .argument(...FOLDER)
      .option('-o, --out <path>', 'a folder, or one .po or .xlf file', 't18n-export')
      .addOption(
        command
          .createOption('-f, --format <format>', 'by default, that of --out, or po')
          .choices(EXCHANGE_FORMATS.map(({ name }) => name)),
      )
      .option('-l, --locale <codes>', 'these locales, new ones too (default: all)', list)
      .option('--missing', 'only what is not translated')
      .option('--stale', 'only what is stale; with --missing, both')
      .option('--machine', "only a machine's texts; it adds to --missing and --stale")
      .option('--force', 'also replace files with translations that have not been imported')
  },
  async run([dir], flags) {
    const settings = await loadSettings(dir, flags)
    const model = new Model(readTranslations(settings))
    const lock = Lock.read(settings)
    if (flags.stale && !flags.missing && !lock) {
      throw invalid('Without a lock file nothing is known to be stale. Run t18n lock to start one.')
    }
    const { format, locales, pathFor } = planOutput(model, flags)
    const files = Array.from(withProgress('Exporting', locales), (locale) => {
      const units = unitsFor(model.target(locale), model, lock, flags)
      const document = { locale, sourceLocale: model.source.code, units }
      const text = format.write(document)
      if (!flags.force) checkReplaceable(pathFor(locale), locale, model)
      return { path: pathFor(locale), text, units }
    })
    writeFiles(files.map(({ path, text }) => [path, text]))
    for (const { path, units } of files) {
      const count = (state: string) => units.filter((unit) => unit.state === state).length
      const work = `${count('new')} to translate, ${count('review')} to review`
      print(`${shortPath(path)}: ${counted(units.length, 'text')}, ${work}.`)
    }
    return 0
  },
}

function invalid(message: string): T18nError {
  return new T18nError('INVALID_OPTION', message)
}

function planOutput({ source, targets, translations }: Model, flags: Flags) {
  const { out } = flags
  const implied = formatOf(out)
  const format =
    EXCHANGE_FORMATS.find(({ name }) => name === flags.format) ?? implied ?? DEFAULT_FORMAT
  const locales = [...new Set(flags.locale?.map(localeCode) ?? targets.map(({ code }) => code))]
  if (implied && implied !== format) throw invalid(`${out} is no name for a ${format.name} file.`)
  if (!locales.length) throw invalid('There are no translations yet. Name a locale with --locale.')
  if (locales.includes(source.code)) throw invalid(`${source.code} is the source language.`)
  if (implied && locales.length > 1) {
    throw invalid('One file holds one locale. Choose it with --locale, or give --out a folder.')
  }
  const fromFolder = relative(translations.folder.path, resolve(out))
  if (format.looksLikeCatalog && !fromFolder.startsWith('..') && !isAbsolute(fromFolder)) {
    throw invalid('PO files in the translations folder would be loaded. Give --out another place.')
  }
  const pathFor = (locale: string) =>
    implied ? out : join(out, `${locale}.${format.extensions[0]}`)
  return { format, locales, pathFor }
}
