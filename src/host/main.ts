import { Host } from "neovim/lib/host";
import { NvimPlugin } from "neovim/lib/host/NvimPlugin";

export { register } from "./plugin";

type Registration = (plugin: NvimPlugin) => void;

/** The `neovim` package's host, serving one plugin that is already loaded. */
class PrivateHost extends Host {
  private plugin?: NvimPlugin;

  constructor(private readonly entry: Registration) {
    super();
  }

  override getPlugin(filename: string): NvimPlugin {
    this.plugin ??= new NvimPlugin(filename, this.entry, this.nvim as NonNullable<typeof this.nvim>);
    return this.plugin;
  }
}

export function start(entry: Registration): void {
  process.stdin.on("end", () => process.exit());
  process.stdout.on("error", () => process.exit());
  void new PrivateHost(entry).start({ proc: process });
}
