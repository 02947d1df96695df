#!/usr/bin/env bash
# Builds, serves, tests, benchmarks and packages Airfield. It needs Go and Node.js.
set -euo pipefail
cd "$(dirname "$0")"

usage() {
  cat <<'TEXT'
usage: ./build.sh [command]
  build    write the site to dist/ and the offline file to dist/airfield.html (the default)
  serve    build, then serve the site on this machine; PORT chooses the port
  test     run the linters, the Go tests and the browser tests
  bench    print the benchmarks; arguments go to the runner (try --help)
  package  write dist/airfield.tar.gz: site, offline file and command-line tool
TEXT
}

need() {
  command -v "$1" >/dev/null || { echo "build.sh: $1 is missing. Install $2, then try again." >&2; exit 1; }
}

install_packages() {
  need go "Go 1.26 or later (https://go.dev/dl)"
  need npm "Node.js 20 or later (https://nodejs.org)"
  if ! cmp -s site/package-lock.json site/node_modules/.installed; then
    npm --prefix site ci --ignore-scripts
    cp site/package-lock.json site/node_modules/.installed
  fi
}

# The tests and benchmarks drive the system's Chromium, or the one named in CHROMIUM.
install_browser() {
  if npm --prefix site run --silent find-browser >/dev/null 2>&1; then return; fi
  need apt-get "Chromium or Chrome, or name one in CHROMIUM"
  echo "Installing Chromium for the browser tests."
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium fonts-dejavu-core
}

build() {
  install_packages
  for module in solver canvas; do
    GOOS=js GOARCH=wasm go build -trimpath -ldflags='-s -w' -o ".cache/$module.wasm" "./wasm/$module"
  done
  npm --prefix site run --silent build
}

build_command() {
  go build -trimpath -o "$1" ./engine/cmd/airfield
}

lint() {
  local unformatted
  unformatted=$(gofmt -l engine wasm)
  [ -z "$unformatted" ] || { echo "Run gofmt -w on: $unformatted" >&2; exit 1; }
  GOBIN="$PWD/.cache" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
  .cache/golangci-lint run ./engine/... ./wasm/...
  GOOS=js GOARCH=wasm .cache/golangci-lint run ./wasm/...
  npm --prefix site run --silent lint
  if command -v shellcheck >/dev/null; then shellcheck build.sh .ci/run; fi
}

package() {
  local stage=.cache/package/airfield
  rm -rf "$stage"
  mkdir -p "$stage"
  cp -R dist "$stage/site"
  cp -R dist/airfield.html dist/licences.txt README.md LICENSE docs "$stage"
  cp -R assets/examples "$stage/examples"
  build_command "$stage/airfield"
  tar -czf dist/airfield.tar.gz -C .cache/package airfield
  echo "Wrote dist/airfield.tar.gz."
}

case "${1:-build}" in
  build) build ;;
  serve) build; exec npm --prefix site run --silent serve ;;
  test)
    build
    install_browser
    build_command .cache/airfield
    lint
    go test ./engine/... ./wasm/...
    npm --prefix site test
    ;;
  bench)
    build
    install_browser
    build_command .cache/airfield
    npm --prefix site run --silent bench -- "${@:2}"
    ;;
  package) build; package ;;
  help | -h | --help) usage ;;
  *) usage >&2; exit 2 ;;
esac
