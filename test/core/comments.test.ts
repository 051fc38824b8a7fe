import { expect, test } from "vitest";
import { syntaxFromOptions } from "../../src/formats/code/guess";
import { newDocument } from "../../src/formats/document";
import { run } from "../support/core";

/** In each, what looks like a comment lies in a string. */
const CODE = [
  ["c", "//", 'char *s = "a\\\n// b c";\nchar q = \'"\';'],
  ["cpp", "//", 'auto s = R"x(\n// a b )"\n)x";\nint n = 1\'000;'],
  ["java", "//", 'var s = """\n// a b\n""";'],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: this is JavaScript source
  ["javascript", "//", "const s = `${`\n// a b`}\n// c d`, r = /[/`]/, g = 'a/*';"],
  ["typescript", "//", "const half = a / 2, s = `/\n// a b\n`;"],
  ["rust", "//", 'fn f<\'a>(x: &\'a str) { r#"\n// a b "\n"#; }'],
  ["go", "//", 'var s = `\\\n// a b\n\\`\n// int add(int a) or so\nimport "C"'],
  ["python", "#", "s = '''\n# a b\n'''\nrun(\n    \"\"\"c d\"\"\"\n)"],
  ["lua", "--", "s = [==[\n-- a b ]]\n]==]"],
  ["sh", "#", 'cat <<\'END\'\n# a b\nEND\necho $# "$(echo "it\'s")\n# c d"'],
  ["perl", "#", "print <<END, $#a;\n# a b\nEND\n$s = q{ {}\n# c d\n};\n\n=pod\n\n# e f\n\n=cut"],
  ["ruby", "#", "s = <<~END\n  # a b\nEND\nt = %q(\n# c d\n)"],
  ["r", "#", 's <- "\n# a b\n"'],
  ["sql", "--", "select 'it''s\n-- a b', $$\n-- c d\n$$;"],
  ["lisp", ";;", '(print #\\" "\n;; a b")'],
  ["vim", '"', 'let s =<< trim END\n  " a b\nEND\necho "c d"'],
  ["yaml", "#", "run: |\n  # a b\n  it's\nnext: 1"],
];

test.each(CODE)("%s: code stays, and the comment after it is filled", (filetype, token, code) => {
  expect(run(`${code}\n${token} one two`, filetype, "fill width=1")).toBe(`${code}\n${token} one\n${token} two`);
});

test.each([
  ["c", "/* aa bb cc */", 9, "/* aa bb\n * cc */"],
  ["c", "/* aa\n   bb cc. */", 20, "/* aa bb cc. */"],
  [
    "java",
    "/**\n * aa bb\n * @param x cc dd\n * @return ee\n */",
    14,
    "/**\n * aa bb\n * @param x cc\n *     dd\n * @return ee\n */",
  ],
  ["rust", "//! aa bb\n/// cc\n/// dd", 7, "//! aa\n//! bb\n/// cc\n/// dd"],
  ["r", "#' aa bb", 5, "#' aa\n#' bb"],
  ["c", "// aa; bb cc", 6, "// aa;\n// bb\n// cc"],
  [
    "python",
    'def f():\n    """A.\n\n    Args:\n        x: a b cc\n        y: cc\n    """',
    14,
    'def f():\n    """A.\n\n    Args:\n        x: a b\n            cc\n        y: cc\n    """',
  ],
  ["html", "<!-- aa bb -->\n<p>cc dd</p>", 9, "<!-- aa\n     bb -->\n<p>cc dd</p>"],
])("%s: %j at width %i", (filetype, text, width, expected) => {
  expect(run(text, filetype, `fill width=${width}`)).toBe(expected);
});

test.each([
  ["sh", "#!/bin/sh -e\n# shellcheck disable=SC1 SC2"],
  ["go", "//go:build a && b\n\n//\tx := f(a, b)"],
  ["python", "# noqa: E1, E2\n# type: ignore because\nx = 1  # a trailing comment"],
  ["python", 'def f():\n    """\n    >>> f(1, 2)\n    a b\n    """'],
  ["javascript", "/**\n * @example\n * go now please\n */\n// const a = b(c);"],
  ["rust", "/// ```\n/// go now please\n/// ```"],
  ["lua", "---@param a fun(b: string, c: string)"],
  ["c", "//     an indented example\n/* a b */ int x;"],
])("%s keeps %j", (filetype, text) => expect(run(text, filetype, "fill width=1")).toBe(text));

test("another language is read through 'comments' and 'commentstring'", () => {
  expect(syntaxFromOptions("s1:(*,mb:*,ex:*),b:REM,fb:-", "% %s")).toMatchObject({
    line: ["%", "REM"],
    block: [["(*", "*)"]],
  });
  const text = 'x = "% a b"\n% one two';
  const doc = newDocument(text.split("\n"), { filetype: "other", commentstring: "% %s" });
  expect(run(text, "other", "fill width=1", { doc })).toBe('x = "% a b"\n% one\n% two');
});
