// Loads a bundle of dist/ with the bytecode that the build saved, which is much quicker than compiling it.
// Another version of Node rejects that bytecode, and compiles as usual.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const DIST = join(__dirname, "../../../dist");

/**
 * @param {string} [name]
 * @param {Buffer} [cachedData]
 */
function compile(name = "host", cachedData = undefined) {
  const filename = join(DIST, `${name}.js`);
  const source = `(function (module, require, __dirname) {${readFileSync(filename, "utf8")}\n})`;
  return new Script(source, { filename, cachedData });
}

/**
 * The content of a bytecode file. V8 crashes on damaged bytecode, so it is saved twice:
 * comparing the copies takes less time than loading a module that can hash.
 * @param {Script} script
 */
function bytecodeOf(script) {
  const data = script.createCachedData();
  return Buffer.concat([data, data]);
}

/** @param {string} name */
function soundBytecode(name) {
  try {
    const saved = readFileSync(join(DIST, `${name}.bytecode`));
    const data = saved.subarray(0, saved.length >> 1);
    return data.equals(saved.subarray(data.length)) ? data : undefined;
  } catch {
    return undefined;
  }
}

/** @returns {unknown} what the bundle exports */
function load(name = "host") {
  const bundle = { exports: {} };
  compile(name, soundBytecode(name)).runInThisContext()(bundle, require, DIST);
  return bundle.exports;
}

module.exports = { bytecodeOf, compile, load };
