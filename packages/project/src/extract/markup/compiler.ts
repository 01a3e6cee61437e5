// A component is parsed by the compiler that builds it, so that the two agree on what it shows.
import { createRequire } from 'node:module'
import { resolve } from 'node:path'

/**
 * Loads a module as a framework that some file can import would.
 *
 * @param lowest The major and the minor version that the framework must have.
 */
export function loadCompiler(
  file: string,
  framework: string,
  [major, minor]: readonly [number, number],
  id: string,
): unknown {
  const needed = `${framework} ${major}.${minor} or later`
  let load: NodeJS.Require
  try {
    load = createRequire(createRequire(resolve(file)).resolve(`${framework}/package.json`))
  } catch {
    throw new Error(
      `It is read with the app's own compiler, and ${framework} is not installed. Install the app's dependencies, with ${needed}`,
    )
  }
  const { version } = load('./package.json') as { version: string }
  const [ownMajor = 0, ownMinor = 0] = version.split('.').map(Number)
  if (ownMajor < major || (ownMajor === major && ownMinor < minor)) {
    throw new Error(`The app has ${framework} ${version}, and t18n needs ${needed}`)
  }
  return load(id)
}

/** The error of a file that does not parse, in the form that tells its line. */
export function syntaxError(message: string, pos = 0): Error {
  return Object.assign(new Error(message), { pos })
}
