// Prints the bytecode of a bundle: bytecode.js DIST NAME. V8 takes it back only under the flags that it was made with.
const { setFlagsFromString } = require("node:v8");
const { bytecodeOf, compile } = require("../rplugin/node/galley/bundle.js");

const [dist = "", name = ""] = process.argv.slice(2);
// Every function, and not only those that run while it loads.
setFlagsFromString("--no-lazy");
const script = compile(dist, name);
setFlagsFromString("--lazy");
process.stdout.write(bytecodeOf(script));
