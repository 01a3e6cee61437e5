import { check } from './check.js'
import type { CommandDefinition } from './command.js'
import { compile } from './compile.js'
import { exportCommand } from './export.js'
import { extract } from './extract.js'
import { importCommand } from './import.js'
import { init } from './init.js'
import { lock } from './lock.js'
import { lsp } from './lsp.js'
import { normalize } from './normalize.js'
import { pseudo } from './pseudo.js'
import { remove } from './remove.js'
import { rename } from './rename.js'
import { translate } from './translate.js'
import { types } from './types.js'

/** In the order of `--help`. */
export const commands: CommandDefinition<never>[] = [
  init,
  extract,
  types,
  check,
  lock,
  normalize,
  rename,
  remove,
  exportCommand,
  importCommand,
  translate,
  pseudo,
  compile,
  lsp,
]
