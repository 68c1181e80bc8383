# Builds everything that users download, and attaches it to a draft release. Nothing is published to a registry.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  version:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - name: The tag names the version of the crates and of the extension
        run: |
          test "v$(cargo metadata --no-deps --format-version 1 | jq -r '.packages[] | select(.name == "cfgls") | .version')" = "$GITHUB_REF_NAME"
          test "v$(jq -r .version editors/vscode/package.json)" = "$GITHUB_REF_NAME"

  checks:
    needs: version
    runs-on: ubuntu-24.04
    # Debian, since Ubuntu has Chromium only as a snap.
    container: rust:bookworm
    steps:
      - uses: actions/checkout@v5
        with:
          # The released crates are compiled against today's.
          fetch-depth: 0
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          package-manager-cache: false
      - run: git config --global --add safe.directory "$PWD"
      - run: .ci/run release

  native:
    needs: version
    strategy:
      matrix:
        include:
          - runner: ubuntu-24.04
            rust: x86_64-unknown-linux-gnu
            vscode: linux-x64
            container: quay.io/pypa/manylinux_2_28_x86_64
          - runner: ubuntu-24.04-arm
            rust: aarch64-unknown-linux-gnu
            vscode: linux-arm64
            container: quay.io/pypa/manylinux_2_28_aarch64
          - { runner: macos-15, rust: x86_64-apple-darwin, vscode: darwin-x64 }
          - { runner: macos-15, rust: aarch64-apple-darwin, vscode: darwin-arm64 }
          - { runner: windows-2022, rust: x86_64-pc-windows-msvc, vscode: win32-x64 }
          - { runner: windows-2022, rust: aarch64-pc-windows-msvc, vscode: win32-arm64 }
    runs-on: ${{ matrix.runner }}
    # VS Code runs on glibc 2.28, so Linux builds against that and not against the runner's.
    container: ${{ matrix.container }}
    env:
      # Windows then needs no runtime installed.
      CARGO_TARGET_X86_64_PC_WINDOWS_MSVC_RUSTFLAGS: -C target-feature=+crt-static
      CARGO_TARGET_AARCH64_PC_WINDOWS_MSVC_RUSTFLAGS: -C target-feature=+crt-static
      RUST_TARGET: ${{ matrix.rust }}
      VSCODE_TARGET: ${{ matrix.vscode }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          package-manager-cache: false
      - if: matrix.container
        run: |
          curl --proto '=https' --silent --show-error --fail https://sh.rustup.rs | sh -s -- -y --profile minimal
          echo "$HOME/.cargo/bin" >> "$GITHUB_PATH"
      - run: rustup target add "$RUST_TARGET"
      - name: The program and its extension
        working-directory: editors/vscode
        run: |
          npm ci
          npm run package -- "$VSCODE_TARGET" "$RUST_TARGET"
          mkdir ../../out
          cp cfgls.vsix "../../out/cfgls-$VSCODE_TARGET.vsix"
          cp LICENSE server
          tar -czf "../../out/cfgls-$RUST_TARGET.tar.gz" -C server .
      - name: The wheel
        uses: PyO3/maturin-action@v1
        with:
          target: ${{ matrix.rust }}
          manylinux: "2_28"
          container: "off"
          args: --release --manifest-path server/Cargo.toml --target-dir target/wheel --out out
      - uses: actions/upload-artifact@v6
        with:
          name: ${{ matrix.rust }}
          path: out

  webassembly:
    needs: version
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          package-manager-cache: false
      - run: rustup target add wasm32-unknown-unknown
      - name: The universal extension and the playground
        run: |
          npm ci --prefix editors/vscode
          npm ci --prefix editors/playground
          npm run --prefix editors/vscode package:universal
          npm run --prefix editors/playground build
          mkdir out
          cp editors/vscode/cfgls-universal.vsix out
          tar -czf out/cfgls-playground.tar.gz -C editors/playground/dist .
      - uses: actions/upload-artifact@v6
        with:
          name: webassembly
          path: out

  release:
    needs: [checks, native, webassembly]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          path: out
          merge-multiple: true
      - name: A draft, for a person to publish
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes out/*
