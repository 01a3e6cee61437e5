// Which folders are projects.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { CONFIG_NAMES, findConfig } from '@t18n/build/config/loader.js'
import { isWithin } from '@t18n/files/disk.js'

/**
 * The projects that a path may belong to, the nearest first. A config is run only if the command
 * would run it somewhere in the workspace folder, and never that of an installed package.
 */
export function rootsAbove(path: string, workspace: string): string[] {
  if (!isWithin(path, workspace)) return []
  if (relative(workspace, path).split(sep).includes('node_modules')) return []
  if (path !== workspace) {
    return [...(isRoot(path) ? [path] : []), ...rootsAbove(dirname(path), workspace)]
  }
  const config = findConfig(workspace)
  if (config) return [dirname(config)]
  return existsSync(join(workspace, 'i18n')) ? [workspace] : []
}

export function configFilesIn(root: string): string[] {
  return CONFIG_NAMES.map((name) => join(root, name))
}

function isRoot(folder: string): boolean {
  if (configFilesIn(folder).some((file) => existsSync(file))) return true
  return existsSync(join(folder, 'i18n')) && dependsOnUs(folder)
}

function dependsOnUs(folder: string): boolean {
  try {
    return /"t18n"\s*:/.test(readFileSync(join(folder, 'package.json'), 'utf8'))
  } catch {
    return false
  }
}
