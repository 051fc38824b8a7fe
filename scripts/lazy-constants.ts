// Rewrites a bundle so that each of our constants is made at its first use. A run needs few of them, and to make them
// all, chiefly the patterns with Unicode properties, takes a third as long as Node takes to start.
import { Script } from "node:vm";
import { transform } from "esbuild";

/** esbuild writes a comment with its path above each module, and starts each statement of one at the margin. */
const MODULE = /^(?=\/\/ \S+\.(?:[cm]?js|json|ts)$)/m;
const OURS = "// src/";
/** A name in capitals, whose value is no plain number or string. */
const CONSTANT = /^var ([A-Z][A-Z\d_]+) = (?![\d"])(.*(?:\n[ \]})].*)*);$/gm;
const USE = /\bLAZY_CONSTANT\.(\w+)/g;

function isExpression(code: string): boolean {
  try {
    new Script(`(${code})`);
    return true;
  } catch {
    return false;
  }
}

/** `var WORD = /\w+/;` becomes a function, and each use of it `(WORD$ ?? WORD$make())`. */
export async function withLazyConstants(bundle: string): Promise<string> {
  const define: Record<string, string> = {};
  const deferred = (statement: string, name: string, value: string): string => {
    // A template of several lines may have been cut short.
    if (!isExpression(value)) return statement;
    define[name] = `LAZY_CONSTANT.${name}`;
    return `var ${name}$; function ${name}$make() { return ${name}$ = ${value}; }`;
  };
  const modules = bundle.split(MODULE).map((code) => (code.startsWith(OURS) ? code.replace(CONSTANT, deferred) : code));
  // The names are no longer declared, so esbuild finds their uses for us, and passes over strings and properties.
  const { code } = await transform(modules.join(""), { define });
  return code.replace(USE, (_, name) => `(${name}$ ?? ${name}$make())`);
}
