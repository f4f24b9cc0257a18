# shellcheck shell=bash
# The programs that build and check the app.

readonly TRUNK_VERSION=0.21.14
readonly SPLITTER_VERSION=0.2.4
readonly BINARYEN_VERSION=132.0.0
# The program must be of the library's very version.
WASM_BINDGEN_VERSION=$(grep -A1 '^name = "wasm-bindgen"$' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p')

setup_trunk() {
  is_at_least 0.21 trunk && return
  download_release "trunk-rs/trunk/releases/download/v$TRUNK_VERSION/trunk-$(host_triple).tar.gz" trunk && return
  conda_link trunk "trunk=$TRUNK_VERSION" && return
  announce "Compiling Trunk $TRUNK_VERSION (several minutes)"
  cargo_install --locked --no-default-features "trunk@$TRUNK_VERSION"
}

is_right_wasm_bindgen() { [ "$("$1" --version 2>/dev/null | cut -d' ' -f2)" = "$WASM_BINDGEN_VERSION" ]; }

setup_wasm_bindgen() {
  is_right_wasm_bindgen wasm-bindgen && return
  local version=$WASM_BINDGEN_VERSION triple
  triple=$(host_triple)
  download_release \
    "wasm-bindgen/wasm-bindgen/releases/download/$version/wasm-bindgen-$version-${triple/x86_64*gnu/x86_64-unknown-linux-musl}.tar.gz" \
    wasm-bindgen wasm-bindgen-test-runner && return
  announce "Compiling wasm-bindgen $version (2 to 3 min)"
  # It runs after every edit, and spends its time in these. Optimising all of it would take minutes more.
  local crate optimised=()
  for crate in rustc-demangle walrus wasm-bindgen-cli-support wasm-encoder wasmparser; do
    optimised+=(--config "profile.dev.package.$crate.opt-level=1")
  done
  # Not --locked: its lock file names a version that has left the registry.
  cargo_install --no-default-features "${optimised[@]}" "wasm-bindgen-cli@$version"
}

# scripts/build/split.ts reads its output, so no other release will do. It cannot tell its version, but cargo noted it.
setup_splitter() {
  [ -x "$TOOLS/bin/wasm-split-cli" ] && grep -qs "wasm_split_cli_support $SPLITTER_VERSION " "$TOOLS/.crates.toml" && return
  announce "Compiling wasm-split-cli $SPLITTER_VERSION (under 1 min)"
  cargo_install --features build-binary "wasm_split_cli_support@$SPLITTER_VERSION"
}

setup_wasm_opt() {
  # Older releases reject what current compilers emit.
  is_at_least 120 wasm-opt && return
  conda_link wasm-opt 'binaryen>=120' && return
  announce "Installing wasm-opt $BINARYEN_VERSION from npm (seconds)"
  npm install --silent --global --prefix "$TOOLS" "binaryen@$BINARYEN_VERSION"
}

# Trunk's hook installs the rest of what a build needs.
setup_build() {
  npm_install . --omit=dev
  setup_rust
  setup_trunk
}

setup_shellcheck() {
  have shellcheck || conda_link shellcheck shellcheck || apt_install shellcheck
}

setup_chromium() {
  { { have chromium || [ -n "${CHROMIUM:-}" ]; } && have "${CHROMEDRIVER:-chromedriver}"; } ||
    apt_install chromium chromium-driver
}

# Without one, Chinese text has the wrong widths.
setup_chinese_font() {
  [ -n "$(fc-list :lang=zh)" ] || apt_install fonts-wqy-microhei
}

setup_other_browsers() {
  have firefox-esr || have firefox || apt_install firefox-esr
  { have WebKitWebDriver && have xvfb-run && have xauth; } || apt_install webkit2gtk-driver xvfb xauth
}
