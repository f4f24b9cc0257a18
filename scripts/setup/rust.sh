# shellcheck shell=bash
# A Rust compiler that can build wasm. docs/development.md describes HERODEX_TOOLCHAIN.

readonly CONDA_RUST_VERSION=1.96
MINIMUM_RUST=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)

has_wasm_std() { compgen -G "$("$1" --print sysroot 2>/dev/null)/lib/rustlib/$WASM/lib/libstd-*.rlib" >/dev/null; }
builds_wasm() { is_at_least "$MINIMUM_RUST" "$1" && has_wasm_std "$1"; }

use_rustup_rust() {
  builds_wasm rustc && return
  { have rustup && is_at_least "$MINIMUM_RUST" rustc; } || return 1
  announce "Adding the $WASM target with rustup"
  rustup target add "$WASM" >/dev/null 2>&1 && has_wasm_std rustc && return
  announce "rustup could not add it"
  return 1
}

use_conda_rust() {
  builds_wasm "$TOOLS/rust/bin/rustc" ||
    conda_install rust {rust,rust-src,"rust-std-$WASM"}"=$CONDA_RUST_VERSION" || return 1
  export PATH="$TOOLS/rust/bin:$PATH"
  # Names conda's own linker.
  # shellcheck source=/dev/null
  have cc || CONDA_PREFIX=$TOOLS/rust source "$TOOLS/rust/etc/conda/activate.d/rust.sh"
}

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
  needs_root "put the library in $library"
  as_root rm -rf "$library"
  as_root mkdir -p "$library"
  as_root cp "$scratch/target/$WASM"/release/deps/*.{rlib,rmeta} "$library"
  /usr/bin/rustc -V | as_root tee "$library/built-by" >/dev/null
  rm -rf "$scratch"
}

use_debian_rust() {
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22
  # A compiler upgrade leaves the built library unusable.
  [ "$(cat "/usr/lib/rustlib/$WASM/lib/built-by" 2>/dev/null)" = "$(/usr/bin/rustc -V)" ] || build_debian_wasm_std
  local bin
  bin="/usr/lib/rustlib/$(/usr/bin/rustc --print host-tuple)/bin"
  if [ ! -e "$bin/rust-lld" ]; then
    needs_root "link the linker into $bin"
    as_root mkdir -p "$bin"
    as_root ln -sf /usr/bin/lld-22 "$bin/rust-lld"
  fi
  if have rustup; then
    rustup toolchain list | grep -q '^debian' || rustup toolchain link debian /usr
    rustup show active-toolchain | grep -q '^debian' || rustup override set debian
  fi
}

use_any_rust() {
  if builds_wasm rustc; then return; fi
  if [ -d "$TOOLS/rust" ] && use_conda_rust; then return; fi
  if use_rustup_rust || use_conda_rust; then return; fi
  have apt-get || fail "Rust $MINIMUM_RUST or later is needed, with its $WASM target; rustup or micromamba can get it"
  use_debian_rust
}

setup_rust() {
  case "${HERODEX_TOOLCHAIN:-}" in
    "") use_any_rust ;;
    rustup) use_rustup_rust || use_debian_rust ;;
    conda) use_conda_rust || fail "HERODEX_TOOLCHAIN=conda needs micromamba, mamba or conda, and a way to conda-forge" ;;
    debian) use_debian_rust ;;
    *) fail "HERODEX_TOOLCHAIN is '$HERODEX_TOOLCHAIN'; use 'rustup', 'conda' or 'debian'" ;;
  esac
}

# The release that CI has. Warnings and the wording of errors differ in any other.
is_pinned_rust() { [[ $(rustc -V) == "rustc $CONDA_RUST_VERSION."* ]]; }

readonly SIZE_FLAGS=(-Zunstable-options -Cpanic=immediate-abort)

can_rebuild_std() {
  { [ -d "$(rustc --print sysroot)/lib/rustlib/src/rust/library" ] || rustup component add rust-src 2>/dev/null; } &&
    RUSTC_BOOTSTRAP=1 rustc "${SIZE_FLAGS[@]}" --print cfg >/dev/null
}

# for_size COMMAND…
# The wasm that it builds gets a standard library compiled for size, and a panic traps with no message. These options
# are unstable, so a compiler that lacks them builds as usual.
for_size() {
  if can_rebuild_std; then
    RUSTC_BOOTSTRAP=1 CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="${SIZE_FLAGS[*]}" \
      CARGO_UNSTABLE_BUILD_STD=std,panic_abort CARGO_UNSTABLE_BUILD_STD_FEATURES=optimize_for_size "$@"
  else
    announce "This compiler cannot rebuild its standard library, so the app will be about a tenth larger"
    "$@"
  fi
}
