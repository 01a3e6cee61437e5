// Shipped as entries/lazy/host.cjs, and loaded only after a library has failed to.

/** A bundler's `module` has no folders to search. */
const isBundled = !module.paths?.length

/**
 * Whether a library has failed to load because of the host. Any other failure, such as a missing
 * package or a broken override, must be seen, and not hidden by a copy.
 */
exports.cannotLoad = ({ code, name, message }) =>
  isBundled ||
  // Node, where it may not require an ES module.
  code === 'ERR_REQUIRE_ESM' ||
  // Node, while the app's own import() of the library is under way. Its code differs by version.
  /not yet fully loaded/.test(message) ||
  // Yarn's Plug'n'Play, which does not resolve the imports of a required ES module.
  (code === 'ERR_MODULE_NOT_FOUND' && Boolean(process.versions.pnp)) ||
  // A deployment of traced files, which has only the first of jsonc-parser's.
  (code === 'MODULE_NOT_FOUND' && message.includes("'./impl/")) ||
  // Jest, which reads an ES module as a script.
  (name === 'SyntaxError' && /import statement|token 'export'|import\.meta/.test(message))
