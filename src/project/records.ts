// Documents that have neighbours, but that nobody goes back to tidy.

const VERSION = String.raw`\d+(?:\.(?:\d+|x))+(?:-?(?:a|b|rc)\d*)?`;

const named = (stem: string): RegExp => new RegExp(String.raw`/(?:${stem})\.\w+$`, "i");

/** These are tested on the way from the repository's root, which starts with a slash. */
export const RECORDS = [
  {
    name: "the notes on one release",
    example: "/blog/2020-08-24-v2.1.0.md",
    way: named(String.raw`(?:\d{4}-\d\d-\d\d-)?(?:v|(?:version|release|changelog|changes|whatsnew)[-_]?v?)?${VERSION}`),
  },
  {
    name: "the same, under a longer title",
    example: "/docs/Release-notes-for-1.9.0.md",
    way: named(String.raw`whats[-_]?new[\w.-]*|(?:changelog|release[-_]?notes)[-_.][\w.-]+`),
  },
  {
    name: "a history of releases",
    example: "/docs/version-history.md",
    way: named(String.raw`(?:version|release|revision)[-_]?history|releases|\w+[-_]?changelog`),
  },
  {
    name: "news of one year, or as a man page",
    example: "/2021-news.md",
    way: named(String.raw`\d{4}[-_]news|[\w-]+\.news\.\d`),
  },
  { name: "a folder of such notes", example: "/docs/whatsnew/five.rst", way: /\/(?:releases?|whats[-_]?new)\// },
  {
    name: "Docusaurus's manuals of past releases",
    example: "/versioned_docs/version-1/a.md",
    way: /\/versioned_docs\//,
  },
  { name: "R's reports on other packages", example: "/revdep/cran.md", way: /\/revdep\// },
  {
    name: "Antora's examples, whose source the pages show line for line",
    example: "/docs/modules/lists/examples/a.adoc",
    way: /\/modules\/[^/]+\/examples\//,
  },
];

export const isRecord = (way: string): boolean => RECORDS.some((record) => record.way.test(way));
