// galley.toml. Its keys are a stored format: one may be added, but none renamed or removed.
import { dirname, join } from "node:path";
import { type Options, optionSchema, type Schema } from "../core/options";
import { Refusal, refuse } from "../text/refusal";
import { nearestWith, ProjectFault, pathFrom, readSettings, remembering } from "./files";
import { check, overlay, type Table } from "./layers";
import { alternativesOf, Patterns } from "./patterns";

export const CONFIG_NAME = "galley.toml";

/** The options that describe text. The others hold Vim patterns, or a person's keys and windows. */
const SHARED_OPTIONS = `style width language abbreviations unbreakable languages dehyphenate cjk_breaks on_save
  strict sentence_spaces link_breaks edit_here formatexpr tex org box wrap`.split(/\s+/);

const PATTERNS: Schema = { type: "list", of: { type: "string" } };

type Override = Table & { files: string[] };
type ConfigContent = Table & { exclude?: string[]; override?: Override[] };

/** Some options, and where they were set. */
export interface Layer {
  origin: string;
  values: Table;
}

function checkContent(content: ConfigContent): void {
  const { fields } = optionSchema([]) as Extract<Schema, { type: "table" }>;
  const personal = Object.keys(content).find((key) => Object.hasOwn(fields, key) && !SHARED_OPTIONS.includes(key));
  if (personal) {
    const instead = personal === "nobreak" ? ', or list literal phrases in "unbreakable"' : "";
    refuse(`"${personal}" is for the editor alone; set it in setup()${instead}`);
  }
  const shared = Object.fromEntries(Object.entries(fields).filter(([key]) => SHARED_OPTIONS.includes(key)));
  if (content.override && !Array.isArray(content.override)) refuse("override must be written [[override]]");
  // Whatever follows the header is a part of the override, which is easily overlooked.
  if (content.override?.some((table) => table.exclude)) refuse('"exclude" must stand above the first [[override]]');
  const override: Schema = { type: "list", of: { type: "table", fields: { files: PATTERNS, ...shared } } };
  check(content, { type: "table", fields: { ...shared, exclude: PATTERNS, override } }, "");
  const aimless = content.override?.findIndex(({ files }) => !files) ?? -1;
  if (aimless >= 0) refuse(`override[${aimless + 1}] needs "files", a list of patterns`);
}

function parse(path: string, text: string): ConfigContent {
  const toml = require("smol-toml") as typeof import("smol-toml");
  try {
    const content = toml.parse(text) as ConfigContent;
    checkContent(content);
    return content;
  } catch (error) {
    if (error instanceof Refusal) throw new ProjectFault(`${path}: ${error.message}`);
    if (!(error instanceof toml.TomlError)) throw error;
    const cause = error.message.replace(/^Invalid TOML document: |\n.*/gs, "");
    const line = text.split("\n")[error.line - 1]?.trim().slice(0, 60);
    throw new ProjectFault(`${path}:${error.line}: this is not TOML (${cause}): ${line}`);
  }
}

/** .gitignore has no `*.{md,rst}`, but most other tools do, and it would match nothing in silence. */
function patternsOf(path: string, patterns: string[]): Patterns {
  return new Patterns(
    patterns.flatMap((pattern) => alternativesOf(pattern, path)),
    path,
  );
}

export class Config {
  readonly folder: string;
  private readonly excluded: Patterns;
  private readonly top: Layer;
  private readonly overrides: (Layer & { files: Patterns })[];

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    const { exclude = [], override = [], ...values } = parse(path, text);
    this.folder = dirname(path);
    this.excluded = patternsOf(path, exclude);
    this.top = { origin: CONFIG_NAME, values };
    this.overrides = override.map(({ files, ...own }, index) => ({
      origin: `${CONFIG_NAME}, override ${index + 1}`,
      values: own,
      files: patternsOf(path, files),
    }));
  }

  excludes(path: string, isFolder = false): boolean {
    return this.excluded.verdict(pathFrom(this.folder, path) + (isFolder ? "/" : "")) === true;
  }

  /** The layers that hold for a file, lowest first. A text with no name gets no override. */
  layersFor(path: string | undefined): Layer[] {
    return [this.top, ...this.overrides.filter(({ files }) => path && files.verdict(pathFrom(this.folder, path)))];
  }
}

export function layered(base: Options, layers: readonly Layer[]): Options {
  return layers.reduce((options, { values }) => overlay(options, values), base);
}

const lastRead = remembering((_path): { config?: Config } => ({}));

export type ConfigFinder = (folder: string) => Config | undefined;

/** The nearest galley.toml at or above an absolute folder, as it is now. */
export function configFor(folder: string): Config | undefined {
  const home = nearestWith(CONFIG_NAME, folder);
  if (home === undefined) return undefined;
  const path = join(home, CONFIG_NAME);
  const text = readSettings(path);
  if (text === undefined) throw new ProjectFault(`${path}: it is not a file`);
  const last = lastRead(path);
  if (last.config?.text !== text) last.config = new Config(path, text);
  return last.config;
}
