// The build puts this in place of the `neovim` package's logger, whose dependencies take longer to load than Node.
const ignore = (): void => {};

export function getLogger(): Record<string, unknown> {
  return { level: "error", debug: ignore, info: ignore, warn: ignore, error: ignore };
}
