// May this file be reflowed unasked? Folders, hooks and saves all ask here.
import { basename, dirname, join, parse, sep } from "node:path";
import type { Lines } from "../text/lines";
import { CONFIG_NAME, type Config, type ConfigFinder } from "./config";
import { nearestWith, once, pathFrom, remembering, withoutLinks } from "./files";
import { repositoryOf } from "./git";
import { generatedAmong, ignoredAmong, topOf } from "./ignored";
import { whyNotByName, whyNotByText } from "./taken";

/** Package managers fill these, with other people's files. */
export const PACKAGE_FOLDERS = ["node_modules", "bower_components", "site-packages", "dist-packages"];

/** Tests compare such files byte by byte. Outside the tests, a folder "fixtures" may be a chapter about them. */
const TEST_DATA =
  /(?:^|\/)(?:__fixtures__|__snapshots__|test[-_]?data)\/|(?:^|\/)(?:tests?|spec|__tests__)\/(?:.*\/)?fixtures?\//;

/** `way` leads to the file from where the work starts: what lies above that is no part of the project. */
function whyNotByFolder(way: string): string | undefined {
  const folder = way.split("/").find((part) => PACKAGE_FOLDERS.includes(part));
  if (folder) return `it lies in ${folder}`;
  return TEST_DATA.test(way) ? "it is a test's data" : undefined;
}

export interface GateScope {
  /** Source files are wanted too. */
  comments: boolean;
  configIn: ConfigFinder;
  /** The editor's word on the filetype. */
  filetype?: string;
  /**
   * The absolute folder whose walk found the files. That has left out what is ignored.
   * The folder itself was asked for, whatever it is.
   */
  walked?: string;
}

export class Gate {
  private readonly realFolder = remembering(withoutLinks);
  private readonly topOf = remembering(topOf);

  /** The galley.toml above the one in this folder, unless that belongs to another repository or lies outside a walk. */
  private readonly configAbove = remembering((folder): Config | undefined => {
    const { walked, configIn } = this.scope;
    const isWithin = walked === undefined || folder.startsWith(walked + sep);
    const home = isWithin && dirname(folder) !== folder ? nearestWith(CONFIG_NAME, dirname(folder)) : undefined;
    return home !== undefined && repositoryOf(home) === repositoryOf(folder) ? configIn(home) : undefined;
  });

  /** The real paths of the files that are worth asking git about, by repository. */
  private readonly candidates = once(() => {
    const byTop = new Map<string, string[]>();
    for (const path of this.paths.filter((each) => !this.whyNotByName(each))) {
      const real = this.realPathOf(path);
      const top = this.topOf(dirname(real));
      if (!byTop.get(top)?.push(real)) byTop.set(top, [real]);
    }
    return byTop;
  });

  private readonly ignoredIn = remembering((top) => ignoredAmong(top, this.candidates().get(top) ?? []));
  private readonly generatedIn = remembering((top) => generatedAmong(top, this.candidates().get(top) ?? []));

  /** `paths`: absolute, and all that will be asked about, so that git is asked once. */
  constructor(
    private readonly paths: readonly string[],
    readonly scope: GateScope,
  ) {}

  private realPathOf(path: string): string {
    return this.scope.walked ? join(this.realFolder(dirname(path)), basename(path)) : withoutLinks(path);
  }

  private whyNotByName(path: string): string | undefined {
    return whyNotByName(path, this.scope.comments, this.scope.filetype);
  }

  /** The nearest galley.toml holds alone, unless one further up excludes it along with the file. */
  private excluding(path: string): Config | undefined {
    const nearest = this.scope.configIn(dirname(path));
    if (!nearest || nearest.excludes(path)) return nearest;
    for (let outer = this.configAbove(nearest.folder); outer; outer = this.configAbove(outer.folder)) {
      if (outer.excludes(nearest.path) && outer.excludes(path)) return outer;
    }
    return undefined;
  }

  private whyNotByPlace(path: string): string | undefined {
    const start = this.scope.walked ?? repositoryOf(dirname(path)) ?? parse(path).root;
    const byFolder = whyNotByFolder(pathFrom(start, path));
    if (byFolder) return byFolder;
    const config = this.excluding(path);
    return config && `${config.path} excludes it`;
  }

  /** A link must pass under both its names. */
  private whyNotByTarget(path: string, real: string): string | undefined {
    return this.scope.walked || real === path ? undefined : (this.whyNotByName(real) ?? this.whyNotByPlace(real));
  }

  private whyNotByGit(real: string): string | undefined {
    const top = this.topOf(dirname(real));
    if (!this.scope.walked && this.ignoredIn(top)(real)) return "git ignores it";
    return this.generatedIn(top)(real) ? "it is marked linguist-generated" : undefined;
  }

  /** Why the file is to be left alone, if it is. `read` gives its lines, or nothing for a binary file. */
  whyNot(path: string, read: () => Lines | undefined): string | undefined {
    const byPath = this.whyNotByName(path) ?? this.whyNotByPlace(path);
    if (byPath) return byPath;
    const real = this.realPathOf(path);
    const bySurroundings = this.whyNotByTarget(path, real) ?? this.whyNotByGit(real);
    if (bySurroundings) return bySurroundings;
    const lines = read();
    return lines ? whyNotByText(path, lines, this.scope.comments, this.scope.filetype) : "it is a binary file";
  }
}
