// Finds a Neovim of 0.10 or later, or on Debian unpacks one into the user's cache.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir, userInfo } from "node:os";
import { dirname, join } from "node:path";

/** The Debian suite that carries each version. */
const SUITES = { "0.10": "trixie", 0.12: "forky" };
const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "galley.nvim");
const KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg";

/** @param {string} binary */
function isRecentNeovim(binary) {
  const [, major, minor] =
    /NVIM v(\d+)\.(\d+)/.exec(spawnSync(binary, ["--version"], { encoding: "utf8" }).stdout ?? "") ?? [];
  return Number(major) > 0 || Number(minor) >= 10;
}

function isDebian() {
  return existsSync("/etc/os-release") && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));
}

/** The archive that this machine's apt uses. */
function mirror() {
  const folder = "/etc/apt/sources.list.d";
  const lists = existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : [];
  const files = [join(folder, "debian.sources"), "/etc/apt/sources.list", ...lists].filter((path) => existsSync(path));
  const addresses = files.flatMap((path) => [
    ...readFileSync(path, "utf8").matchAll(/^(?:URIs:|deb(?: \[.*?\])?)\s+(\S+)/gm),
  ]);
  const address = addresses.map((match) => match[1] ?? "").find((found) => !found.includes("security"));
  if (!address) throw new Error("apt has no Debian source to get Neovim from");
  return address;
}

/**
 * Unpacks packages and all that they need into `root`, without touching the system's apt.
 * @param {string} suite
 * @param {string[]} packages
 * @param {string} root
 */
function unpack(suite, packages, root) {
  const work = join(root, "apt");
  for (const folder of ["lists/partial", "archives/partial"]) mkdirSync(join(work, folder), { recursive: true });
  writeFileSync(join(work, "status"), "");
  writeFileSync(join(work, "sources.list"), `deb [signed-by=${KEYRING}] ${mirror()} ${suite} main\n`);
  const settings = Object.entries({
    "Dir::Etc::SourceList": join(work, "sources.list"),
    "Dir::Etc::SourceParts": "-",
    "Dir::State::Lists": join(work, "lists"),
    "Dir::State::Status": join(work, "status"),
    "Dir::Cache": work,
    "Debug::NoLocking": "true",
    "APT::Sandbox::User": userInfo().username,
  }).map(([name, value]) => `-o${name}=${value}`);
  for (const step of [["update"], ["install", "--yes", "--download-only", "--no-install-recommends", ...packages]]) {
    execFileSync("apt-get", ["-qq", ...settings, ...step], { stdio: ["ignore", 2, 2] });
  }
  for (const name of readdirSync(join(work, "archives")).filter((file) => file.endsWith(".deb"))) {
    execFileSync("dpkg-deb", ["--extract", join(work, "archives", name), root]);
  }
  rmSync(work, { recursive: true });
}

/**
 * The path of that version's binary, which is unpacked if it is not in the cache yet.
 * @param {keyof typeof SUITES} version
 */
export function debianNeovim(version) {
  const root = join(CACHE, `nvim-${version}`);
  const binary = join(root, "usr/bin/nvim");
  const finished = join(root, "finished");
  if (existsSync(finished)) return binary;
  console.error(`Unpacking Neovim ${version} into ${root}`);
  rmSync(root, { recursive: true, force: true });
  unpack(SUITES[version], ["neovim", "patchelf"], root);
  // The binaries need the suite's own C library, so even patchelf runs through the unpacked loader.
  const files = readdirSync(join(root, "usr/lib"), { recursive: true, encoding: "utf8" });
  const loader = join(root, "usr/lib", files.find((path) => /^[^/]+-linux-[^/]+\/ld-linux[^/]*$/.test(path)) ?? "");
  const libraries = dirname(loader);
  const patch = ["--set-interpreter", loader, "--force-rpath", "--set-rpath", libraries, binary];
  execFileSync(loader, ["--library-path", libraries, join(root, "usr/bin/patchelf"), ...patch]);
  if (!isRecentNeovim(binary)) throw new Error(`the unpacked Neovim does not run: ${binary}`);
  writeFileSync(finished, "");
  return binary;
}

export function findNeovim() {
  const named = process.env.NVIM_BIN;
  if (named && !isRecentNeovim(named)) throw new Error(`NVIM_BIN is no Neovim of 0.10 or later: ${named}`);
  if (named || isRecentNeovim("nvim")) return named || "nvim";
  if (isDebian()) return debianNeovim("0.10");
  throw new Error(
    "Neovim 0.10 or later is needed. Install it (https://neovim.io/doc/install/), or set NVIM_BIN to its path.",
  );
}
