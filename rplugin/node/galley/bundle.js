// Loads dist/host.js with the bytecode that the build saved, which is much quicker than compiling it.
// Another version of Node rejects that bytecode, and compiles as usual.
const { readFileSync, existsSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const SOURCE = join(__dirname, "../../../dist/host.js");
const BYTECODE = join(__dirname, "../../../dist/host.bytecode");

/** @param {Buffer} [cachedData] */
function compile(cachedData) {
  return new Script(`(function (module, require) {${readFileSync(SOURCE, "utf8")}\n})`, {
    filename: SOURCE,
    cachedData,
  });
}

/** @returns {typeof import("../../../src/host/main")} */
function load() {
  const bundle = { exports: /** @type {never} */ ({}) };
  compile(existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined).runInThisContext()(bundle, require);
  return bundle.exports;
}

module.exports = { compile, load };
