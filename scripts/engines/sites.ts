// The engines of Markdown's dialects. What a site's theme or plugins would supply has a stand-in.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import { type Engine, inFolder, oneByOne, output, piped, REJECTED } from "./run";

const body = (text: string): string => text.replace(/^---\n[\s\S]*?\n---\n/, "");

/** Debian's packages are for Debian's Python. */
const PYTHON = "/usr/bin/python3";

export function python(name: string, module: string, filetype: string): Engine {
  return {
    filetype,
    probe: [PYTHON, "-c", `import ${module}`],
    render: (texts) => piped(PYTHON, [join(__dirname, "render.py"), name], name === "mkdocs" ? texts.map(body) : texts),
  };
}

const GEMS = ["-rjson", "-rcgi", "-rliquid", "-rkramdown", "-rkramdown-parser-gfm"];
const JEKYLL = String.raw`
  Liquid::Template.register_tag("include", Class.new(Liquid::Tag) { def render(_) = "<hr>\n" })
  %w[link post_url].each { Liquid::Template.register_tag(_1, Class.new(Liquid::Tag) { def render(_) = "page" }) }
  Liquid::Template.register_tag("highlight", Class.new(Liquid::Block) { def render(_) = "<pre>#{CGI.escapeHTML(super)}</pre>" })
  pages = JSON.parse(STDIN.read).map do |text|
    Kramdown::Document.new(Liquid::Template.parse(text).render, input: "GFM", hard_wrap: false).to_html
  rescue Liquid::Error => error
    "${REJECTED} #{error}"
  end
  puts pages.to_json`;

const PANDOC = `
  local pages = pandoc.json.decode(io.read("a"), false)
  for index, text in ipairs(pages) do
    local ok, page = pcall(pandoc.read, text, "markdown")
    pages[index] = ok and pandoc.write(page, "html", { wrap_text = "none", html_math_method = "mathjax" }) or "${REJECTED}"
  end
  print(pandoc.json.encode(pages))`;

function pandoc(texts: string[]): string[] {
  // Quarto runs a cell before pandoc sees it.
  const pages = texts.map((text) => text.replace(/^([ >]*```+) ?\{+(\w+).*\}$/gm, "$1$2"));
  // Pandoc ties "e.g." to the next word, but not over a line end.
  return piped("pandoc", ["lua", "-e", PANDOC], pages).map((html) => html.replaceAll(".\u00a0", ". "));
}

const HUGO_SETTINGS = `disableKinds = ["home", "taxonomy", "rss", "sitemap"]
markup.goldmark = { renderer.unsafe = true, parser.attribute.block = true }`;

/** A shortcode prints its arguments, and its body as code if its name says so. */
function shortcodes(text: string): [string, string][] {
  const names = new Set(text.match(/(?<=\{\{[<%]\s*)[\w-][\w/-]*/g));
  return [...names]
    .filter((name) => !/^(?:highlight|details|figure)$/.test(name))
    .map((name) => {
      const isPaired = new RegExp(String.raw`[<%]\s*/\s*${name}\b|${name}\b[^}]*/[>%]\}\}`).test(text);
      const inner = /code|mermaid|katex|run/.test(name) ? "<pre>{{ .Inner }}</pre>" : "{{ .Inner | markdownify }}";
      return [`layouts/_shortcodes/${name}.html`, `[{{ .Params }}]${isPaired ? inner : ""}`];
    });
}

function hugoSite(texts: string[]): string[] {
  const pages = texts.map((text, index) => [`content/${index}.md`, `---\n---\n${body(text)}`]);
  const layouts = [["layouts/single.html", "{{ .Content }}"], ...shortcodes(texts.join("\n"))];
  return inFolder(Object.fromEntries([["hugo.toml", HUGO_SETTINGS], ...layouts, ...pages]), (site) => {
    output("hugo", ["--cacheDir", join(site, "cache")], "", site);
    return texts.map((_, index) => readFileSync(join(site, `public/${index}/index.html`), "utf8"));
  });
}

/** One bad page fails the whole site. */
function hugo(texts: string[]): string[] {
  try {
    return hugoSite(texts);
  } catch {
    return oneByOne((text) => hugoSite([text]).join(""))(texts);
  }
}

interface MdxNode {
  type: string;
  value?: unknown;
  children?: MdxNode[];
}

function mdxTree({ type, children = [], ...facts }: MdxNode): string {
  if (type === "text") return String(facts.value).replaceAll("<", "&lt;");
  const listed = JSON.stringify(facts, (key, fact) => (key === "position" || key === "data" ? undefined : fact));
  // In a code span and in a link's label, a line end is a space.
  const exact = type === "inlineCode" || type === "linkReference" ? listed.replace(/\\n */g, " ") : listed;
  return `<${type}><pre>${exact.replaceAll("<", "&lt;")}</pre>${children.map(mdxTree).join("")}</${type}>`;
}

/** These packages are ES modules only, which tsx cannot require. */
async function mdx(texts: string[]): Promise<string[]> {
  const plugins = await Promise.all([import("remark-gfm"), import("remark-directive"), import("remark-frontmatter")]);
  const { createProcessor } = await import("@mdx-js/mdx");
  const processor = createProcessor({ remarkPlugins: plugins.map((plugin) => plugin.default) });
  return oneByOne((text) => mdxTree(processor.parse(text)))(texts);
}

const vitepress = new MarkdownIt({ html: true });
for (const name of ["tip", "info", "warning", "danger", "details", "code-group"]) {
  const render = (tokens: { info: string }[], at: number): string => `<div><pre>${tokens[at]?.info}</pre>`;
  vitepress.use(require("markdown-it-container"), name, { render });
}

export const SITES: Record<string, Engine> = {
  mdx: { filetype: "mdx", render: mdx },
  vitepress: {
    filetype: "markdown",
    render: oneByOne((text) => vitepress.render(body(text).replace(/^<<< .*/gm, "~~~\n$&\n~~~"))),
  },
  mkdocs: python("mkdocs", "pymdownx", "markdown"),
  myst: python("myst", "myst_parser", "markdown"),
  jekyll: {
    filetype: "markdown",
    probe: ["ruby", ...GEMS, "-e", ""],
    render: (texts) => piped("ruby", [...GEMS, "-e", JEKYLL], texts.map(body)),
  },
  hugo: { filetype: "markdown", probe: ["hugo", "version"], render: hugo },
  pandoc: { filetype: "markdown", probe: ["pandoc", "lua", "-e", "assert(pandoc.json)"], render: pandoc },
};
