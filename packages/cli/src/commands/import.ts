import { importFiles } from '@t18n/project/exchange/import.js'
import { isFolder } from '@t18n/project/exchange/read.js'
import { counted, oneLine, shortPath } from '@t18n/project/io/describe.js'
import { Project } from '@t18n/project/project.js'
import { loadSettings, localeCode } from '@t18n/project/settings.js'
import { type Outcome, replacedBy } from '@t18n/project/store/prepare.js'
import { print } from '../output.js'
import { printFindings } from '../report.js'
import type { CommandDefinition } from './command.js'

interface Flags {
  locale?: string
  fuzzy?: boolean
  force?: boolean
  dryRun?: boolean
}

export const importCommand: CommandDefinition<Flags> = {
  name: 'import',
  description: "put translators' PO or XLIFF files into the translations, and record them",
  examples: ['import ./i18n done/de.po done/fr.xlf', 'import done', 'import de.po --dry-run'],
  configure(command) {
    command
      .usage('[options] [dir] <files...>')
      .argument('<files...>', 'files or folders of them, after the translations folder if any')
      .option('-l, --locale <code>', 'the locale of the files, whatever they say')
      .option('--fuzzy', 'also take translations that are marked as needing review')
      .option('--force', 'also replace translations that were edited since the export')
      .option('--dry-run', 'say what would change, and write nothing')
  },
  async run(args, flags) {
    const hasFolder = args.length > 1 && isFolder(args[0] as string)
    const project = new Project(await loadSettings(hasFolder ? args[0] : undefined, flags))
    const locale = flags.locale === undefined ? undefined : localeCode(flags.locale)
    const files = args.slice(hasFolder ? 1 : 0)
    const { outcomes, findings } = await importFiles(project, files, { ...flags, locale })
    for (const outcome of outcomes) printOutcome(outcome)
    if (flags.dryRun) print('Nothing was written.')
    printFindings(findings, true)
    return findings.length ? 1 : 0
  },
}

function printOutcome({ locale, after, changes, writes }: Outcome): void {
  const updated = changes.filter(({ old }) => old != null)
  const files = writes.map(([path]) => shortPath(path)).join(', ')
  const added = counted(changes.length - updated.length, 'message')
  print(`${locale.code}: ${added} added, ${updated.length} updated${files && ` in ${files}`}.`)
  for (const line of updated.flatMap((change) => replacedBy(change, after)))
    print(`  ${oneLine(line)}`)
}
