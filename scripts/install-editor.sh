#!/usr/bin/env bash
# Installs what the editor test drives: code-server (VS Code 1.99.3) from npm, and Chromium from apt if it is missing.
# The editor goes in $LEIB_EDITOR_DIR, or else in the user's cache. A second run does nothing.
set -euo pipefail

version=4.99.4
dir=${LEIB_EDITOR_DIR:-${XDG_CACHE_HOME:-$HOME/.cache}/leib/editor}

missing=()
for need in rg:ripgrep "${CHROMIUM:-chromium}":chromium g++:g++ make:make python3:python3; do
  command -v "${need%:*}" >/dev/null || missing+=("${need##*:}")
done
if [ ${#missing[@]} -gt 0 ]; then
  if [ "$(id -u)" != 0 ] || ! command -v apt-get >/dev/null; then
    echo "The editor test needs these packages. Install them, then run it again: ${missing[*]}" >&2
    exit 1
  fi
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${missing[@]}"
fi

[ ! -f "$dir/.installed-$version" ] || exit 0
if [ "$(node -p 'process.versions.node.split(".")[0]')" != 20 ]; then
  echo "The editor test needs Node 20, as code-server $version does." >&2
  exit 1
fi

echo "Installing code-server $version in $dir"
mkdir -p "$dir"
cd "$dir"
dir=$PWD
server=$dir/node_modules/code-server
vscode=$server/lib/vscode

# No package's own install script runs, since some download binaries. What is needed is compiled below.
install() { (cd "$1" && shift && npm install --prefix . --ignore-scripts --no-audit --no-fund --omit=dev --loglevel=error "$@"); }
[ -f package.json ] || echo '{"private":true}' >package.json
install . --save-exact "code-server@$version"
install "$vscode"
install "$vscode/extensions"
ln -sfn node_modules "$vscode/node_modules.asar"

# Quick Open lists files with ripgrep.
mkdir -p "$vscode/node_modules/@vscode/ripgrep/bin"
ln -sf "$(command -v rg)" "$vscode/node_modules/@vscode/ripgrep/bin/rg"

# Native modules are built against the headers of the installed Node.
export npm_config_nodedir=${npm_config_nodedir:-$(node -p 'path.resolve(process.execPath, "../..")')}
gyp=$(dirname "$(readlink -f "$(command -v npm)")")/../node_modules/node-gyp/bin/node-gyp.js
compile() { (cd "$1" && shift && "$@") >>build.log 2>&1 || { tail -30 build.log >&2 && exit 1; }; }
argon=$(cd "$server" && node -p 'path.dirname(require.resolve("argon2/package.json"))')
compile "$argon" env npm_config_build_from_source=true npm run install
for module in @vscode/spdlog native-watchdog node-pty; do
  compile "$vscode/node_modules/$module" node "$gyp" rebuild --nodedir="$npm_config_nodedir"
done

echo 'bind-addr: 127.0.0.1:0' >config.yaml
XDG_DATA_HOME=$dir/data node_modules/.bin/code-server --config config.yaml --version
touch ".installed-$version"
