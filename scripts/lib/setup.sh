# shellcheck shell=bash
# What every script shares. Sourced, from the repository root.
#
# Each `setup_` function takes what the machine has, then a prebuilt program, and compiles last.

readonly WASM=wasm32-unknown-unknown
readonly TOOLS=${HERODEX_TOOLS:-$PWD/.tools}
export PATH="$TOOLS/bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin:/usr/sbin"

have() { command -v "$1" >/dev/null 2>&1; }
announce() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
# A path as it was meant in $caller, the folder that the script was started in. A URL stays as it is.
absolute() { if [[ $1 == /* || $1 == *://* ]]; then echo "$1"; else echo "${caller:?}/$1"; fi; }
# Prints the comment at the top of the running script.
usage() { sed -n '2,/^[^#]/s/^# \{0,1\}//p' "scripts/$(basename "$0")"; exit; }

# is_at_least MINIMUM PROGRAM: by the first number that its --version prints.
is_at_least() {
  local version
  version=$("$2" --version 2>/dev/null | grep -oE '[0-9]+(\.[0-9]+)*' | head -1) || return 1
  printf '%s\n' "$1" "$version" | sort -CV
}

source scripts/setup/installers.sh
source scripts/setup/rust.sh
source scripts/setup/tools.sh
