# shellcheck shell=bash
# Installs what the other scripts need and is missing. Sourced, from the repository root.
#
# HERODEX_TOOLCHAIN=debian skips rustup's wasm target and builds one from Debian's packages.

readonly WASM=wasm32-unknown-unknown
readonly TRUNK_VERSION=0.21.14
readonly SPLITTER_VERSION=0.2.4
readonly BINARYEN_VERSION=132.0.0
readonly TOOLS="${CARGO_HOME:-$HOME/.cargo}"
export PATH="$TOOLS/bin:$PATH:/usr/sbin"

have() { command -v "$1" >/dev/null 2>&1; }
announce() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
# Prints the comment at the top of the running script.
usage() { sed -n '2,/^[^#]/s/^# \{0,1\}//p' "scripts/$(basename "$0")"; exit; }
as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

apt_install() {
  have apt-get || fail "please install these, then run this again: $*"
  local package missing=()
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ "${#missing[@]}" -gt 0 ] || return 0
  announce "Installing ${missing[*]} (about 1 min)"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# Tools are run, not shipped: a lightly optimised build installs several times sooner.
cargo_install() {
  CARGO_PROFILE_RELEASE_OPT_LEVEL=1 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    env -u CARGO_TARGET_DIR cargo install --quiet --force "$@"
}

has_wasm_std() { compgen -G "$("$1" --print sysroot)/lib/rustlib/$WASM/lib/libstd-*.rlib" >/dev/null; }

# Debian ships the standard library's sources but no wasm build of them.
build_debian_wasm_std() {
  announce "Building the wasm standard library (about 1 min)"
  local scratch library="/usr/lib/rustlib/$WASM/lib"
  scratch=$(mktemp -d)
  (
    cd "$scratch" || exit 1
    export PATH="/usr/bin:$PATH" RUSTC_BOOTSTRAP=1
    export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked"
    cargo init --quiet --lib --vcs none --name empty
    cargo build --quiet --release --target "$WASM" --target-dir target -Zbuild-std=std,panic_abort,test
  )
  rm -f "$scratch/target/$WASM"/release/deps/libempty-*
  as_root rm -rf "$library"
  as_root mkdir -p "$library"
  as_root cp "$scratch/target/$WASM"/release/deps/*.{rlib,rmeta} "$library"
  /usr/bin/rustc -V | as_root tee "$library/built-by" >/dev/null
  rm -rf "$scratch"
}

use_debian_toolchain() {
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22
  # A compiler upgrade leaves the built library unusable.
  [ "$(cat "/usr/lib/rustlib/$WASM/lib/built-by" 2>/dev/null)" = "$(/usr/bin/rustc -V)" ] || build_debian_wasm_std
  local bin
  bin="/usr/lib/rustlib/$(/usr/bin/rustc --print host-tuple)/bin"
  [ -e "$bin/rust-lld" ] || { as_root mkdir -p "$bin"; as_root ln -sf /usr/bin/lld-22 "$bin/rust-lld"; }
  if have rustup; then
    rustup toolchain list | grep -q '^debian' || rustup toolchain link debian /usr
    rustup show active-toolchain | grep -q '^debian' || rustup override set debian
  fi
}

setup_rust() {
  case "${HERODEX_TOOLCHAIN:-rustup}" in
    debian) use_debian_toolchain ;;
    rustup)
      if have rustc && has_wasm_std rustc; then return; fi
      announce "Adding the $WASM target with rustup (seconds)"
      if ! { have rustup && rustup target add "$WASM"; }; then
        announce "rustup has no wasm target to give; using Debian's compiler"
        use_debian_toolchain
      fi
      ;;
    *) fail "HERODEX_TOOLCHAIN is '$HERODEX_TOOLCHAIN'; use 'rustup' or 'debian'" ;;
  esac
}

# for_size COMMAND…
# The wasm that it builds gets a standard library compiled for size, and a panic traps with no message. That saves the
# first view 21 kB. These options are unstable, so a compiler that lacks them builds as usual.
for_size() {
  local flags=(-Zunstable-options -Cpanic=immediate-abort)
  if { [ -d "$(rustc --print sysroot)/lib/rustlib/src/rust/library" ] || rustup component add rust-src; } &&
    RUSTC_BOOTSTRAP=1 rustc "${flags[@]}" --print cfg >/dev/null; then
    RUSTC_BOOTSTRAP=1 CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="${flags[*]}" \
      CARGO_UNSTABLE_BUILD_STD=std,panic_abort CARGO_UNSTABLE_BUILD_STD_FEATURES=optimize_for_size "$@"
  else
    announce "This compiler cannot rebuild its standard library, so the app will be about a tenth larger"
    "$@"
  fi
}

setup_wasm_bindgen() {
  local version
  version=$(grep -A1 '^name = "wasm-bindgen"$' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p')
  [ "$(wasm-bindgen --version 2>/dev/null)" != "wasm-bindgen $version" ] || return 0
  announce "Installing wasm-bindgen $version (about 4 min)"
  # Not --locked: its lock file names a version that has left the registry.
  cargo_install "wasm-bindgen-cli@$version"
}

setup_trunk() {
  have trunk && return
  announce "Installing Trunk $TRUNK_VERSION (about 9 min)"
  cargo_install --locked --no-default-features "trunk@$TRUNK_VERSION"
}

setup_splitter() {
  have wasm-split-cli && return
  announce "Installing wasm-split-cli $SPLITTER_VERSION (about 1 min)"
  cargo_install --features build-binary "wasm_split_cli_support@$SPLITTER_VERSION"
}

setup_wasm_opt() {
  # Releases before 120 reject what current compilers emit.
  wasm-opt --version 2>/dev/null | grep -qE 'version (1[2-9]|[2-9][0-9])[0-9]' && return
  announce "Installing wasm-opt $BINARYEN_VERSION (seconds)"
  npm install --silent --global --prefix "$TOOLS" "binaryen@$BINARYEN_VERSION"
}

# npm_install FOLDER
npm_install() {
  [ ! "$1/node_modules/.package-lock.json" -nt "$1/package-lock.json" ] || return 0
  announce "Installing the npm packages of $1 (under 1 min)"
  (cd "$1" && npm ci --silent && touch node_modules/.package-lock.json)
}

setup_build() {
  have npm || fail "Node.js 20 or later is needed, with npm"
  setup_rust
  setup_wasm_bindgen
  setup_trunk
  setup_splitter
  setup_wasm_opt
  npm_install .
}

setup_browser() {
  { have chromium || [ -n "${CHROMIUM:-}" ]; } || apt_install chromium
  have chromedriver || apt_install chromium-driver
}

setup_checks() {
  setup_browser
  have firefox-esr || have firefox || apt_install firefox-esr
  { have WebKitWebDriver && have xvfb-run && have xauth; } || apt_install webkit2gtk-driver xvfb xauth
  have nginx || apt_install nginx-light
  have shellcheck || apt_install shellcheck
  cargo clippy --version >/dev/null 2>&1 || rustup component add clippy rustfmt
}
