#!/usr/bin/env bash
# The stripped size and crate count of a program that maps one error. docs/performance.md has the
# method. Run it from the repository root.
set -euo pipefail

root=$PWD
export CARGO_TARGET_DIR=$root/target/size
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/src"
cd "$work"

# measure NAME DEPENDENCY-OPTIONS MAIN
measure() {
  cp "$root/Cargo.lock" .
  printf '[package]\nname = "minimal"\nedition = "2024"\n[profile.release]\nstrip = true\nlto = true\n' >Cargo.toml
  [[ -z $2 ]] || printf '[dependencies]\nfluent-error-msg = { path = "%s", %s }\n' "$root" "$2" >>Cargo.toml
  printf 'fn main() { %s }\n' "$3" >src/main.rs
  cargo run --quiet --release | grep -q 'Fill in'
  local binary=$CARGO_TARGET_DIR/release/minimal crates locales
  crates=$(cargo tree --edges normal --prefix none | sed 's/ (\*)$//' | sort -u | wc -l)
  locales=$(grep -ac '^error-required =' "$binary" || true)
  printf '%-32s %5d KiB %4d crates %3d locales\n' "$1" $(($(wc -c <"$binary") / 1024)) $((crates - 1)) "$locales"
}

mapping() {
  echo "use fluent_error_msg::*; println!(\"{}\", $1.map(&[RawError::new(\"required\")], &Context::new()));"
}
english=$(mapping 'Mapper::with_locales(&[builtin::EN])')
every=$(mapping 'Mapper::new()')
features=$(sed -n '/^\[features\]/,/^\[dep/s/^\([a-z_]*\) = .*/"\1",/p' "$root/Cargo.toml" | tr -d '\n')

measure 'without this crate' '' 'println!("Fill in");'
measure 'English, no features' 'default-features = false' "$english"
measure 'English, default features' 'default-features = true' "$english"
measure 'all locales, default features' 'default-features = true' "$every"
measure 'all locales, all features' "features = [$features]" "$every"

cd "$root"
bash benches/size-wasm.sh
