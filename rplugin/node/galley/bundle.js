// Loads a bundle of dist/ with the bytecode that the build saved, which is much quicker than compiling it.
// Another version of Node rejects that bytecode, and compiles as usual. The build copies this into dist/cli.js.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

/**
 * A bundle is one function, which takes `module`, `require` and `__dirname`.
 * @param {string} dist
 * @param {string} name
 * @param {Buffer} [cachedData]
 */
function compile(dist, name, cachedData = undefined) {
  const filename = join(dist, `${name}.js`);
  return new Script(readFileSync(filename, "utf8"), { filename, cachedData });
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

/** @param {string} path */
function soundBytecode(path) {
  try {
    const saved = readFileSync(path);
    const data = saved.subarray(0, saved.length >> 1);
    return data.equals(saved.subarray(data.length)) ? data : undefined;
  } catch {
    return undefined;
  }
}

/**
 * @param {string} dist
 * @param {string} name
 * @returns {unknown} what the bundle exports
 */
function load(dist, name) {
  const bundle = { exports: {} };
  compile(dist, name, soundBytecode(join(dist, `${name}.bytecode`))).runInThisContext()(bundle, require, dist);
  return bundle.exports;
}

module.exports = { bytecodeOf, compile, load };
