// The lines of a comment that keep to themselves, because a tool reads them or because they are code.

export interface KeptLine {
  name: string;
  example: string;
  /** Tested on the text, without the comment token and the indent. */
  line: RegExp;
}

const pattern = (...parts: string[]): RegExp => new RegExp(parts.join(""));
const kept = (name: string, example: string, line: RegExp): KeptLine => ({ name, example, line });

const SWITCH = "(?:disable|enable|ignore|suppress|skip|restore|nocheck|expect|off|on|allow)";
const TOOL = String.raw`[A-Za-z][\w.]*`;
const NOT_A_TOOL = String.raw`(?!(?:[Ww]e|to|and|or|[Tt]hen|will|should|can|[Jj]ust|not|but|so|also|simply)\b)`;
/** Such as `no-console`, `SC2034`, `Style/For` or `a,b`. */
const RULE_NAME = String.raw`\w+(?:[-/:=,_]\w|\d|[a-z][A-Z])`;
const ONE_VALUE = String.raw`(?:[^\s,]+(?:, ?[^\s,]+)*)(?<![.!?])\s*$`;

const DIRECTIVES: KeptLine[] = [
  kept("a tool and its key", "go:generate stringer", /^(?!\w+:\/\/|mailto:)[a-zA-Z][\w.-]*:[a-zA-Z@-]/),
  kept(
    "a tool's switch as one word",
    "eslint-disable-next-line no-undef",
    pattern(String.raw`^@?[a-z][\w-]*-`, SWITCH, String.raw`\b`),
  ),
  kept(
    "a tool's switch after a colon",
    "pylint: disable=all",
    pattern("^[a-z][\\w.-]* ?: ?(?:no ?\\w+\\s*$|", SWITCH, String.raw`(?![\w']| (?:the|an?|it|this|all)\b))`),
  ),
  kept(
    "a tool's switch and a rule",
    "yamllint disable-line rule:line-length",
    pattern(
      "^",
      NOT_A_TOOL,
      TOOL,
      `(?:-\\w+)* (?!on )${SWITCH}`,
      String.raw`(?:[-=:]\w|(?: once| next| file| start| stop| end| all| if| else)*(?: ${RULE_NAME}|(?: \d+)?(?:\s*$| -- )))`,
    ),
  ),
  kept(
    "a switch that ends a name",
    "synopsys translate_off",
    pattern(
      "^(?:[a-z]+ )?[a-z-]+(?:_|::?)",
      SWITCH,
      String.raw`(?: [A-Z\d_]+)?\s*$|^\*?[A-Z]+[-_](?:ON|OFF|DISABLE|ENABLE)\*?\s*$`,
    ),
  ),
  kept("a formatter's switch", "clang-format on", /^\w+[-.]\w+ (?:on\s*$|(?:start|end)\b(?! [a-z]+ ))/),
  kept(
    "a tool and a rule in brackets",
    "coverity[dead_error_line]",
    /^[a-z][\w-]{3,}\[\w{2}[\w,/ -]*\](?::|\s*$)|^LINT\./,
  ),
  kept(
    "a linter's word",
    "noqa: E501",
    /\b(?:noqa|NOLINT\w*|nolint|nosec|NOSONAR|NOPMD|noinspection|nosemgrep|nocov|lgtm)\b/,
  ),
  kept(
    "a linter's name",
    "shellcheck source=lib.sh",
    /^(?:eslint|jshint|jslint|jscs|shellcheck|chktex|IWYU|cgo|globals?(?= \w+(?:[,:]|\s*$))|exported(?= \w+\s*$))[ -]/,
  ),
  kept("a setting", "frozen_string_literal: true", pattern(String.raw`^[a-z][\w.-]*: +`, ONE_VALUE)),
  kept(
    "a tool's settings",
    "type: (int) -> str",
    /^(?:type|pyright|mypy|flake8|ruff|isort|pragma|cython|distutils|luacheck|stylua|selene|vim?|ex|(?:en)?coding|[a-z]+(?:[-_][a-z]+){2,}|renovate|cspell|migrate|changeset): |^name: \w+ :\w|^:(?:name|result|command) |^sourcery skip:|^(?:lint -[a-z]|PRQA )|^(?:liquibase formatted|changeset \S+:|rollback [A-Za-z]+ [A-Z])/,
  ),
  kept(
    "a header field",
    "Required-Start: $network",
    /^[A-Z][A-Za-z]*(?:-[A-Z]\w*)+:|^(?:Provides|Description|Version|Authors?|Maintainers?|Keywords|URL|Homepage|Created|Date|License|Requires|File|Filename|Email):\s/,
  ),
  kept(
    "a test runner's command",
    "RUN: opt %s",
    /^(?:RUN|CHECK|REQUIRES|UNSUPPORTED|XFAIL|PROVIDE|REQUIRE|BEFORE|KEYWORD|MARK|ANCHOR)(?:[-_]\w+)*:|^(?:expected-\w+|dg-\w+|\{ dg-)|^\^[?^]/,
  ),
  kept(
    "a marker in capitals",
    "LCOV_EXCL_START",
    /^(?:[A-Z]+_)+(?:START|STOP|BEGIN|END|LINE|ON|OFF)\b|^(?:BEGIN|END)\b[^a-z]*$|^\[(?:START|END) |^(?:NOTREACHED|ARGSUSED)/,
  ),
  kept(
    "a marker with a sign",
    "+goose Up",
    /^\+[a-z][\w-]*(?![\w+-]|\S*\+)|^\$(?:Flow|Expect|NON-NLS|Id\b|\w+:.*\$)|^#[a-z]+(?:\s|$)|^![A-Za-z]|^! ?T[Ee]X/,
  ),
  kept(
    "a fall-through",
    "fall through",
    /^(?:-|[Ee]lse,? |[Ii]ntentional(?:ly)? )?(?:[Ff]alls?[ -]?[Tt]hr(?:ough|u)|FALLS?[ -]?THR(?:OUGH|U)|[Nn]o break)(?:[.!\s]*$| - | to\b)/,
  ),
  kept(
    "a cell",
    "%% Load",
    /^%%|^In ?\[[\d ]*\]:|^<(?:\w+cell|\/?editor-fold)|^COMMAND -|^Databricks notebook source|^╔═╡|^MAGIC\b|^(?:end)?region\b(?![.,;]| [a-z]+ [a-z])/,
  ),
  kept(
    "a fold or section mark",
    "Load ----",
    /\{{3}|\}{3}|\s(?:-{4}|={4}|#{4}|[*#|│║┃])\s*$|^(?:-{3,}|\*{2,}|={2,}|={1,6}(?= [A-Z])) /,
  ),
  kept("a chunk", "<<setup>>=", /^<<.*>>|^(?:tag|end)::|^\[\[.*\]\]\s*$/),
  kept("an editor's settings", "-*- coding: utf-8 -*-", /-\*-|\svim?: ?(?:set? |\w+=)|^\S+\.\w+ --- /),
  kept(
    "a claim",
    "Copyright 2020 A. Person",
    /^(?:Copyright\b(?!.*\. [A-Z][a-z]+(?: [a-z]+){2} )|\([cC]\) \d|©|SPDX-|Code generated\b)/,
  ),
];

const MARKUP: KeptLine[] = [
  kept("a heading with a colon", "Args:", /^(?:[\w.-]+|(?:Keyword|Other|See) \w+):\s*$|^(?:TODO|FIXME)\s*$/),
  kept("a help keyword", ".SYNOPSIS", /^\.[A-Z]{4,}\b/),
  kept("a parameter and its type", "size : int", /^(?!NB |N[Oo][Tt][Ee] |TODO )\*{0,2}\w+(?:, \*{0,2}\w+)* : \S/),
  kept("an rST directive or field", ".. note::", /^\.\. |^:(?:r?type\b|vartype\b|[\w-]+:\s*$|nodoc:)/),
  kept("an admonition", "!!! note", /^(?:!!!|:::)/),
  kept("a Dart directive", "{@template pond}", /^\{@(?!link|code|literal|value)[\w-]+[^}]*\}\s*$/),
  kept("tags alone", "<summary>", /^(?:<\/?\w[^<>]*>\s*)+$|^<h\d>.*<\/h\d>\s*$/),
  kept("a link's definition", "[pond]: https://example.com", /^\[[^\]]+\]:(?: +\S+(?: ".*")?)?\s*$/),
  kept("an option", "-v, --verbose", /^--?\w\S*(?:, -| {2})/),
];

const CODE: KeptLine[] = [
  kept("a statement", "count(ducks);", /^[^=(]*(?:=|(?<=\w)\().*;\s*$/),
  kept("an assignment", "n = 1", /^(?!@t?param\[)[$@%]?[\w.[\]>-]+ ?(?:[-+*/|:]?=|<-) ?[^\s=]/),
  kept("a call", "count(ducks, geese)", /^[\w.:>-]+\((?:[^)]*[(,]|(?!.*\)[:,]? \w+ ).*\),?)?\s*$/),
  kept("a call with an open string", 'warn("The pond is', /^[\w.:>-]+\("[^"]*$/),
  kept(
    "code and its remark",
    "open(pond) // at noon",
    /^(?:\S+ ){0,4}\S*(?:[):{,"\]] +(?:\/\/|#)|; +(?:\/\/|#|--)| +;;+) /,
  ),
  kept("a condition", "if (late)", /^(?:if|for|while|switch) ?\(/),
  kept(
    "an import",
    "from pond import duck",
    /^(?:import [\w.]+(?: as \w+)?;?|from [\w.]+ import .*|(?:return|use) \S+;)\s*$/,
  ),
  kept(
    "a definition",
    "def count():",
    /^(?:(?:def|class) \w+(?:\(.*)?:|(?:local|const|let|var|my) \S+ =.*|else:?|end|fi|done)\s*$/,
  ),
  kept("a TeX command", "\\section{Ponds}", /^\\[a-zA-Z]+[{[]/),
  kept("an error's message", "java.io.IOException: it is dry", /^(?:[a-z]+\.){2,}\w+Exception: |^Traceback \(/),
  kept("a result", "=> 3", /^(?:=>|->|⇒) /),
];

export const KEPT_LINES = [...DIRECTIVES, ...MARKUP, ...CODE];

const ANY = new RegExp(KEPT_LINES.map(({ line }) => line.source).join("|"));
/** Bounds the work on one line. No tool reads its mark from the middle of a longer one. */
const LONGEST = 300;

export function keepsItsLine(text: string): boolean {
  return ANY.test(text.length > LONGEST ? `${text.slice(0, LONGEST / 2)} ${text.slice(-LONGEST / 2)}` : text);
}
