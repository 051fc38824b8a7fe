// The shim runs this file as a private host. A global Node host finds it too, and must get nothing
// from it: every autocommand would fire twice.
const bundle = /** @type {typeof import("../../../src/host/main") | undefined} */ (
  require.main === module
    ? require("./bundle.js").load(require("node:path").join(__dirname, "../../../dist"), "host")
    : undefined
);

/** @param {import("neovim").NvimPlugin} plugin */
module.exports = (plugin) => bundle?.register(plugin);

bundle?.start(module.exports);
