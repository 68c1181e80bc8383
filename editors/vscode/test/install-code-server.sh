#!/usr/bin/env bash
# Installs code-server, a real VS Code that comes from npm, into the folder given.
set -euo pipefail
folder=$1
[[ -e $folder/installed ]] && exit 0
mkdir -p "$folder"
cd "$folder"

# Native modules build against this Node's own headers, so nothing but packages is downloaded.
npm_config_nodedir=$(node -p 'path.resolve(process.execPath, "../..")')
export npm_config_nodedir npm_config_build_from_source=true
echo '{"private": true}' > package.json
npm install --ignore-scripts --no-audit --no-fund code-server@4.100.3
npm rebuild argon2
(
  cd node_modules/code-server/lib/vscode
  npm install --ignore-scripts --omit=dev --no-audit --no-fund
  npm rebuild @vscode/spdlog native-watchdog
  ln -sfn node_modules node_modules.asar
  mkdir -p node_modules/@vscode/ripgrep/bin
  ln -sf "$(command -v rg)" node_modules/@vscode/ripgrep/bin/rg
)
touch installed
