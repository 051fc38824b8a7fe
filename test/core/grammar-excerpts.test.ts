// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the texts are source code
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { grammarNames } from "../../src/formats/code/languages";
import { readEdits } from "../../src/formats/code/tokenizer/client";
import { EXCERPTS, excerptName } from "../../src/formats/code/tokenizer/excerpts";
import { run } from "../support/core";

/** In each text, `// yes` is a comment and `// no` is not. */
const SCRIPT = [
  "const a = `\n// no\n${b({ c: `\n// no\n` })}\n// no\n`;\n// yes",
  "const a = /[/`]\\/*/g;\n// yes\nconst b = `\n// no\n`;",
  "const a = b / c + `/\n// no\n`;\n// yes",
  "const a = b! / c + f(d) / `/\n// no\n`;\n// yes",
  "if (a) /`/.test(b);\n// yes",
  "const a = 'b\\\n// no';\n// yes",
  "/** A ` and a ' @example */\n// yes",
];
const JSX = ["const a = (\n<p title='`'>\n// no\nIt's {b(<i>\n// no\n</i>)}\n// no\n</p>\n);\n// yes"];
const TEXTS = {
  "source.ts": SCRIPT,
  "source.tsx": [...SCRIPT, ...JSX],
  "source.js": [...SCRIPT, ...JSX],
  "source.js.jsx": [...SCRIPT, ...JSX],
  "source.cpp": [
    'auto a = R"x(\n// no\n)"\n// no\n)x";\n// yes',
    "int a = 1'000;\n// yes\nchar b = '\"';\n// yes",
    "#include <a/*b.h>\nint no;\n#error it's wrong\n// yes",
    'auto a = "b\\\n// no";\n// yes',
  ],
  "source.rust": [
    'let a = r#"\n// no\n"\n// no\n"#;\n// yes',
    "fn a<'b>(c: &'b str) -> char { '\"' }\n// yes\nlet d = \"\\\"\n// no\n\";",
    '/* a /* b */ " */\n// yes',
  ],
  "source.go": ["var a = `\n// no\n\\`\n// yes\nvar b = '`'\n// yes"],
  "source.java": ['String a = """\n// no\n\\"""\n// no\n""";\n// yes\nchar b = \'"\';\n// yes'],
};

test.each(Object.keys(EXCERPTS))("the excerpt of %s tells comments from what looks like them", (scope) => {
  for (const text of TEXTS[scope]) {
    const lines = text.split("\n");
    const edits = lines.map((_, start) => ({ start, end: start + 1, lines: [] }));
    const readings = readEdits({ lines }, excerptName(scope), edits);
    const isComment = (at) => readings[at].before.code + readings[at].before.strings === "";
    const comments = lines.filter((line, at) => /\b(?:yes|no)\b/.test(line) && isComment(at));
    expect(comments, text).toEqual(lines.filter((line) => line.includes("yes")));
  }
});

test("the whole grammar settles what its excerpt cannot: this type is no JSX tag", () => {
  const code = "type Same = <T>(value: T) => T;\n";
  expect(run(`${code}// Counts the\n// ducks.`, "typescriptreact", "fill")).toBe(`${code}// Counts the ducks.`);
});

test("dist/NOTICE has the licence of each bundled package and grammar", () => {
  const read = (name) => readFileSync(join(__dirname, "../..", name), "utf8");
  const notice = read("dist/NOTICE");
  for (const path of ["smol-toml/LICENSE", "@msgpack/msgpack/LICENSE", "vscode-textmate/ThirdPartyNotices.txt"])
    expect(notice).toContain(read(`node_modules/${path}`).trim());
  expect(notice).toMatch(/^neovim \S+ \(MIT\)\n\nCopyright .*\n\nPermission is hereby granted/m);
  for (const scope of grammarNames()) {
    const file = notice.split(`\n${scope} (`)[1].split(")")[0];
    expect(notice).toMatch(new RegExp(`^Files:.* ${file}`, "m"));
  }
});
