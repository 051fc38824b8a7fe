// What each picture shows.

/** Keys, the seconds for which their result stays on screen, and a new caption. */
export type Step = [keys: string, seconds: number, caption?: string];

export interface Scene {
  rows: number;
  files: Record<string, string>;
  opens: string;
  steps: Step[];
}

const POND = `# The pond

The pond lies behind the mill. Dr. Lee measured it in May,
at 9 a.m. on a still day. It was 1.5 m deep. Two streams
feed it, and both come down from the hills.

Herons come at dawn. They stand so still that the fish take
them for posts. We once counted six. Otters are rare, but we
saw one near the reeds.

The sluice is new. It leaks a little when the water is high,
and the miller says that it always will.
`;

const NOTES = `> [!NOTE]
> Dr. Lee came at 9 a.m. on Monday. She ran \`make all\`
> twice. It worked, e.g. on Linux.

- The pond is $\\pi r^2$ in area. See [the map](map.md)
  for its shape. Herons come at dawn.

\`\`\`sh
make all  # Code is left alone. Always.
\`\`\`
`;

const CONFLICT = `# The pond

${"<".repeat(7)} HEAD
The pond lies behind the mill. Dr. Lee measured it in May,
at 9 a.m. on a still day. It was over 2 m deep. Two
streams feed it.
${"|".repeat(7)} base
The pond lies behind the mill. Dr. Lee measured it in May,
at 9 a.m. on a still day. It was 1.5 m deep. Two streams
feed it.
${"=".repeat(7)}
The pond lies behind the mill.
Dr. Lee measured it in May, at 9 a.m. on a still day.
It was 1.5 m deep.
Two streams feed it.
${">".repeat(7)} one-sentence-a-line
`;

const typed = (text: string): Step[] => [...text].map((key) => [key, 0.09]);

export const SCENES: Record<string, Scene> = {
  live: {
    rows: 17,
    files: { "notes.md": NOTES },
    opens: "notes.md",
    steps: [
      ["", 1.5, "The result shows while you type the command"],
      [":%Galley ", 0.5],
      ...typed("fill width=3"),
      ["2", 2],
      ["<BS><BS>44", 2],
      ["<C-w><C-w><C-w><C-w>", 0.4],
      ...typed("sentence"),
      ["s", 2],
      ["<CR>", 2.5, "Quotes, items, links, math and code keep their meaning"],
    ],
  },
  edit: {
    rows: 22,
    files: { "pond.md": POND },
    opens: "pond.md",
    steps: [
      ["", 1.8, "Your co-authors fill their paragraphs to 60 columns"],
      [":Galley edit here", 1],
      ["<CR>", 2.2, ":Galley edit here shows the file one sentence a line"],
      ["/^We once<CR>:nohlsearch<CR><C-l>", 1.2, "dd and p now move a sentence"],
      ["dd", 0.8],
      ["kP", 1.5],
      [":w", 0.8, ":w saves it in the file's own style"],
      ["<CR>", 1.5],
      [":terminal git --no-pager diff<CR>", 4, "The diff holds that paragraph and nothing else"],
    ],
  },
  merge: {
    rows: 19,
    files: { "pond.md": CONFLICT },
    opens: "pond.md",
    steps: [
      ["3G", 3.5, "One author changed the depth, and the other only reflowed"],
      [":Galley resolv", 1.2, ":Galley resolve merges by words"],
      ["e", 2],
      ["<CR>", 3.5, "The new depth, in the new layout"],
    ],
  },
};
