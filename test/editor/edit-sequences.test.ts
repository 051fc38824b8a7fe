// Random sequences of edits, writes, undos, reads and host kills under `edit here`, in a real Neovim.
import fc from "fast-check";
import { expect, test } from "vitest";
import { fileOf } from "../support/drafting";
import { sharedNeovim } from "../support/neovim";

const SEED = Number(process.env.GALLEY_SEED ?? 20);
const RUNS = Math.ceil(10 * Number(process.env.GALLEY_RUNS ?? 1));

/** Each is laid out as no style would, so that its bytes tell whether it was touched. */
const PARAGRAPHS = [
  "The pond lies\nbehind the mill.  It is fed by two streams. Herons\ncome at dawn.",
  "# Ducks",
  "- Oats go first. Barley\n  goes   second.\n- Rye\n  is last.",
  "```\nkeep. This\n```",
  "> Rain is due. Shut\n> the\n> gate.",
  "Snow fell.^[It was\ndeep. We dug.] Né\nhier.",
];

const line = fc.integer({ min: 1, max: 20 });
const steps = fc.oneof(
  { weight: 2, arbitrary: line.map((at) => `${at}Gdd`) },
  { weight: 2, arbitrary: line.map((at) => `${at}GA Geese nest here too. So do swans.<Esc>`) },
  line.map((at) => `${at}GoA new line.<Esc>`),
  fc.tuple(line, line).map(([from, to]) => `${from}Gdap${to}G}p`),
  { weight: 4, arbitrary: fc.constantFrom("u", "u", "uu", "<C-r>", "g-", "g+") },
  { weight: 5, arbitrary: fc.constantFrom(":w<CR>", ":w<CR>", ":wa<CR>", ":noautocmd w<CR>") },
  { weight: 2, arbitrary: fc.constantFrom(":e!<CR>", ":Galley edit off<CR>:Galley edit here<CR>", "reopen", "kill") },
);

const neovim = sharedNeovim();

/** Without the marks of a quotation, which are part of the layout. */
const wordsOf = (text) => text.split(/\s+/).filter((word) => word !== "" && word !== ">");
const chunksOf = (text) => text.trim().split(/\n\n+/);

async function take(nvim, step) {
  if (step === "reopen") return nvim.type(":bwipeout!<CR>:edit a.md<CR>:Galley edit here<CR>");
  if (step !== "kill") return nvim.type(step);
  process.kill((await nvim.status()).pid, "SIGKILL");
  await expect.poll(() => nvim.lua("return require('galley.host').running() == nil"), { interval: 5 }).toBe(true);
}

async function check(nvim, untouched) {
  const shown = await nvim.text();
  const file = fileOf(nvim);
  expect(wordsOf(file)).toEqual(wordsOf(shown));
  // An open fence makes code of all that follows.
  if (
    shown
      .split("\n")
      .filter((text) => text.startsWith("```"))
      .join() !== "```,```"
  )
    return;
  for (const chunk of chunksOf(shown.replace(/^```$.*^```$/ms, "code"))) {
    // Undo may have gone back to the file's own layout.
    const bytes = PARAGRAPHS.includes(chunk) ? chunk : untouched.get(chunk);
    if (bytes) expect(chunksOf(file)).toContain(bytes);
  }
}

test("the file always has the buffer's words, and untouched paragraphs their bytes", { timeout: 600_000 }, async () => {
  const property = fc.asyncProperty(
    fc.array(steps, { minLength: 10, maxLength: 20 }),
    fc.boolean(),
    fc.boolean(),
    async (sequence, undofile, byOption) => {
      const toml = `style = "fill"\nwidth = 30\nedit_here = ${byOption}\n`;
      const nvim = await neovim({ files: { "galley.toml": toml, "a.md": `${PARAGRAPHS.join("\n\n")}\n` } });
      await nvim.type(`:set ${undofile ? "undofile" : "noundofile"}<CR>:edit a.md<CR>:Galley edit here<CR>`);
      const untouched = new Map(chunksOf(await nvim.text()).map((chunk, index) => [chunk, PARAGRAPHS[index]]));
      for (const step of [...sequence, ":w<CR>"]) {
        await take(nvim, step);
        // A new buffer knows only the file's bytes.
        if (step === "reopen")
          for (const [chunk, bytes] of untouched) if (!chunksOf(fileOf(nvim)).includes(bytes)) untouched.delete(chunk);
        if (/^:.*\bwa?<CR>$/.test(step)) await check(nvim, untouched);
      }
      // On a new read, the ftplugin of Neovim 0.12 leaves a silenced error.
      expect((await nvim.complaints()).replace("E31: No such mapping", "")).toBe("");
    },
  );
  await fc.assert(property, { seed: SEED, numRuns: RUNS });
});
