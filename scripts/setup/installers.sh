# shellcheck shell=bash
# The ways to get a program. All but apt_install keep to $TOOLS, and need no root.

conda_program() { command -v micromamba || command -v mamba || command -v conda; }

# conda_install FOLDER PACKAGE…
conda_install() {
  local conda prefix=$TOOLS/$1
  conda=$(conda_program) || return 1
  announce "Installing $1 from conda-forge (seconds)"
  rm -rf "$prefix"
  mkdir -p "$TOOLS/bin"
  "$conda" create --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge "${@:2}" >/dev/null ||
    { rm -rf "$prefix"; return 1; }
}

# conda_link PROGRAM PACKAGE
conda_link() { conda_install "$1" "$2" && ln -sf "../$1/bin/$1" "$TOOLS/bin/$1"; }

# The platform, as the names of releases spell it.
host_triple() {
  local processor
  processor=$(uname -m)
  case $(uname -s) in
    Darwin) echo "${processor/arm64/aarch64}-apple-darwin" ;;
    *) echo "$processor-unknown-linux-gnu" ;;
  esac
}

# download_release PATH PROGRAM…: from its makers' archive. It fails if a program does not run on this machine.
download_release() (
  host=${HERODEX_DOWNLOADS:-https://github.com}
  [ "$host" != off ] || return 1
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  curl --fail --silent --location --connect-timeout 10 --speed-time 30 "$host/$1" | tar -xzf - -C "$scratch" 2>/dev/null ||
    return 1
  programs=()
  for name in "${@:2}"; do programs+=("$(find "$scratch" -type f -name "$name")"); done
  for program in "${programs[@]}"; do "$program" --version >/dev/null 2>&1 || return 1; done
  mkdir -p "$TOOLS/bin" && mv -f "${programs[@]}" "$TOOLS/bin" && announce "Downloaded $2 from its makers"
)

# Tools are run, not shipped, so they are built the quick way.
cargo_install() {
  CARGO_PROFILE_DEV_DEBUG=false CARGO_PROFILE_DEV_DEBUG_ASSERTIONS=false CARGO_PROFILE_DEV_OVERFLOW_CHECKS=false \
    CARGO_INCREMENTAL=0 env -u CARGO_TARGET_DIR nice cargo install --quiet --force --debug --root "$TOOLS" "$@"
}

# needs_root PURPOSE: stands before the first `as_root` of a job.
needs_root() {
  [ "$(id -u)" = 0 ] || have sudo || fail "root is needed to $1, and there is no sudo"
  announce "Root is needed to $1"
}
as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

apt_install() {
  have apt-get || fail "please install these, then run this again: $*"
  local package missing=()
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ "${#missing[@]}" -gt 0 ] || return 0
  needs_root "install ${missing[*]} with apt-get"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# npm_install FOLDER [--omit=dev]
npm_install() (
  { have npm && is_at_least 20 node; } || fail "Node.js 20 or later is needed, with npm"
  cd "$1" || exit
  # Only `npm ls` tells a full install from one with --omit=dev.
  if [ node_modules/.package-lock.json -nt package-lock.json ] && { [ $# = 2 ] || npm ls >/dev/null 2>&1; }; then return; fi
  # A full install stays one.
  if grep -qs '"dev": true' node_modules/.package-lock.json; then set -- "$1"; fi
  announce "Installing the npm packages of $PWD (seconds)"
  npm ci --loglevel=error --no-audit --no-fund "${2:---include=dev}" >/dev/null && touch node_modules/.package-lock.json
)
