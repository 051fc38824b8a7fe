import { list } from "./table";

/** Names that are written in lower case in every language, even at the start of a sentence. */
export const PROGRAMS: ReadonlySet<string> = new Set(
  list(`ansible apt awk babel bash bazel brew bun bundler cargo clang clippy cmake conda containerd coreutils cron
    curl deno dnf docker dpkg emacs esbuild eslint etcd ffmpeg flatpak gcc gdb git gofmt gradle grep gzip helm
    homebrew iptables jest jq kubeadm kubelet kustomize launchd libc lldb llvm matplotlib minikube mypy mysql nginx
    nix nixpkgs nodejs npm npx numpy nvim nvm openssl pacman pandas pandoc perl pip pipenv pipx pnpm podman postgres
    pydantic pyenv pylint pytest python redis ripgrep rollup rsync ruby ruff runc rustc rustdoc rustfmt rustup scipy
    sed setuptools sqlite ssh sudo systemd terraform tmux tox udev uv valgrind vim virtualenv vite vitest webpack wget
    yarn yum zsh`),
);
