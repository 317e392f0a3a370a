#!/usr/bin/env bash
# The gzipped size of a wasm library that shows one Polish message. docs/performance.md has the method.
# Run it from the repository root.
#
#   CARGO_WASM    a program that stands in for `cargo --target wasm32-unknown-unknown`, where rustup cannot add that target
set -euo pipefail

root=$PWD
target=$root/target/size-wasm
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/src"
cd "$work"

# measure NAME DEPENDENCIES BODY: the body makes the text for a minimum length `n`.
measure() {
  cp "$root/Cargo.lock" .
  cat >Cargo.toml <<TOML
[package]
name = "minimal"
edition = "2021"
[lib]
crate-type = ["cdylib"]
[profile.release]
opt-level = "z"
lto = true
strip = true
[dependencies]
$2
TOML
  echo "#[no_mangle] pub extern \"C\" fn message(n: u32) -> *const u8 { let text: String = { $3 }; text.leak().as_ptr() }" >src/lib.rs
  if [[ -n ${CARGO_WASM:-} ]]; then
    "$CARGO_WASM" build --quiet --release --target-dir "$target"
  else
    cargo build --quiet --release --target wasm32-unknown-unknown --target-dir "$target"
  fi
  local wasm=$target/wasm32-unknown-unknown/release/minimal.wasm
  printf '%-24s %5d KB, %4d KB gzipped\n' "$1" $(($(wc -c <"$wasm") / 1000)) $(($(gzip -9 <"$wasm" | wc -c) / 1000))
}

measure 'fluent-bundle alone' 'fluent-bundle = "0.16"' '
  use fluent_bundle::*;
  let mut bundle = FluentBundle::new(vec!["pl".parse().unwrap()]);
  let ftl = "m = Co najmniej { $n } { $n ->\n [one] znak\n [few] znaki\n *[many] znaków\n }.";
  bundle.add_resource(FluentResource::try_new(ftl.into()).unwrap()).unwrap();
  let pattern = bundle.get_message("m").unwrap().value().unwrap();
  bundle.format_pattern(pattern, Some(&FluentArgs::from_iter([("n", n)])), &mut Vec::new()).into_owned()'

measure 'this crate' "fluent-error-msg = { path = \"$root\", default-features = false }" '
  use fluent_error_msg::*;
  let layer = Layer::new().ftl("pl", "field-secret = Hasło").message("taken", "Zajęte: { $field }.").limit(1);
  let mapper = Mapper::with_locales(&[builtin::EN, builtin::PL]).scope(layer).unwrap();
  let errors = [RawError::new("minlength").param("required_length", n).at("secret")];
  mapper.map(&errors, &Context::new().accept_language("pl")).to_string()'
