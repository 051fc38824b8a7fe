// Each engine renders a list of documents in one run. `probe` is a command that succeeds where it is installed.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createProcessor } from "@mdx-js/mdx";
import MarkdownIt from "markdown-it";
import container from "markdown-it-container";
import directive from "remark-directive";
import frontmatter from "remark-frontmatter";
import gfm from "remark-gfm";
import { temporaryFolder } from "../support/neovim";

/** Debian's packages are for Debian's Python. */
const PYTHON = "/usr/bin/python3";

function piped(command, words, texts) {
  const env = { ...process.env, LC_ALL: "C.UTF-8" };
  return JSON.parse(
    execFileSync(command, words, { input: JSON.stringify(texts), encoding: "utf8", maxBuffer: 1e9, env }),
  );
}

const python = (name, module) => ({
  probe: [PYTHON, "-c", `import ${module}`],
  render: (texts) => piped(PYTHON, [join(import.meta.dirname, "render.py"), name], texts),
});

const JEKYLL = `
  Liquid::Template.register_tag("include", Class.new(Liquid::Tag) { def render(_) = "<hr>\\n" })
  Liquid::Template.register_tag("highlight", Class.new(Liquid::Block) { def render(_) = "<pre>#{super}</pre>" })
  pages = JSON.parse(STDIN.read).map { |text| Liquid::Template.parse(text).render }
  puts pages.map { |text| Kramdown::Document.new(text, input: "GFM", hard_wrap: false).to_html }.to_json`;
const GEMS = ["-rjson", "-rliquid", "-rkramdown", "-rkramdown-parser-gfm"];

const PANDOC = `
  local pages = pandoc.json.decode(io.read("a"), false)
  for index, text in ipairs(pages) do
    local page = pandoc.read(text, "markdown")
    pages[index] = pandoc.write(page, "html", { wrap_text = "none", html_math_method = "mathjax" })
  end
  print(pandoc.json.encode(pages))`;

function hugo(texts) {
  const site = temporaryFolder({
    "hugo.toml":
      'disableKinds = ["home", "taxonomy", "rss", "sitemap"]\n[markup.goldmark]\nrenderer.unsafe = true\nparser.attribute.block = true\n',
    "layouts/single.html": "{{ .Content }}",
    "layouts/_shortcodes/hint.html": "<div>{{ .Inner | markdownify }}</div>",
    "layouts/_shortcodes/aside.html": "<aside>\n\n{{ .Inner }}\n\n</aside>",
    "layouts/_shortcodes/run.html": "<pre>{{ .Inner }}</pre>",
    "layouts/_shortcodes/badge.html": "<code>{{ .Params }}</code>",
    ...Object.fromEntries(texts.map((text, index) => [`content/${index}.md`, `---\n---\n${text}\n`])),
  });
  execFileSync("hugo", ["--cacheDir", join(site, "cache")], { cwd: site, stdio: "pipe" });
  return texts.map((_, index) => readFileSync(join(site, `public/${index}/index.html`), "utf8"));
}

const mdxReader = createProcessor({ remarkPlugins: [gfm, directive, frontmatter] });

function mdxTree({ type, value, children = [], position, data, ...facts }) {
  if (type === "text") return value;
  const shown = JSON.stringify([facts, value], (key, fact) =>
    key === "position" || key === "data" ? undefined : fact,
  );
  return `<${type}><pre>${shown}</pre>${children.map(mdxTree).join("")}</${type}>`;
}

const vitepress = new MarkdownIt({ html: true })
  .use(container, "tip", { render: (tokens, at) => `<div><pre>${tokens[at].info}</pre>` })
  .use((it) =>
    it.core.ruler.before("block", "snippet", (state) => {
      state.src = state.src.replace(/^<<< .*/gm, "~~~\n$&\n~~~");
    }),
  );

export const ENGINES = {
  mdx: { render: (texts) => texts.map((text) => mdxTree(mdxReader.parse(text))) },
  vitepress: { render: (texts) => texts.map((text) => vitepress.render(text)) },
  mkdocs: python("mkdocs", "pymdownx"),
  myst: python("myst", "myst_parser"),
  docutils: python("docutils", "docutils"),
  jekyll: { probe: ["ruby", ...GEMS, "-e", ""], render: (texts) => piped("ruby", [...GEMS, "-e", JEKYLL], texts) },
  hugo: { probe: ["hugo", "version"], render: hugo },
  pandoc: {
    probe: ["pandoc", "lua", "-e", "assert(pandoc.json)"],
    // Pandoc ties "e.g." to the next word, but not over a line end.
    render: (texts) => piped("pandoc", ["lua", "-e", PANDOC], texts).map((html) => html.replaceAll(".\u00a0", ". ")),
  },
};
