// Writes the bytecode of a bundle to descriptor 3: bytecode.js DIST NAME. V8 takes it back only under the flags that it
// was made with.
const { once } = require("node:events");
const { writeFileSync } = require("node:fs");
const { join } = require("node:path");
const v8 = require("node:v8");
const { bytecodeOf, compile } = require("../rplugin/node/galley/bundle.js");

const [dist = "", name = ""] = process.argv.slice(2);

/** The command line's bytecode holds only the functions that these runs call, and so loads in half the time. */
const USUAL_RUNS = [
  ["format", "README.md"],
  ["sentences", "--check", "doc"],
  ["fill", "--diff", "--width=50", "doc/tutorial.md", "src/core/format.ts"],
];

async function afterUsualRuns() {
  const script = compile(dist, name);
  const main = script.runInThisContext();
  // The runs must neither end this process nor change its flags.
  Object.assign(process, { exit() {} });
  Object.assign(v8, { setFlagsFromString() {} });
  process.chdir(join(__dirname, ".."));
  for (const words of USUAL_RUNS) {
    process.argv.splice(2, Infinity, ...words);
    setImmediate(main, { exports: {} }, require, dist);
    await once(process, "beforeExit");
  }
  process.exitCode = 0;
  return script;
}

async function withEveryFunction() {
  v8.setFlagsFromString("--no-lazy");
  const script = compile(dist, name);
  v8.setFlagsFromString("--lazy");
  return script;
}

void (name === "command" ? afterUsualRuns() : withEveryFunction()).then((script) =>
  writeFileSync(3, bytecodeOf(script)),
);
