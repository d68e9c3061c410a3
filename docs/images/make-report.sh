#!/usr/bin/env bash
# Remakes report.png, the top of the JDK example's report. Needs chromium and pngquant.
set -euo pipefail
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

./gyre cluster examples/jdk.tsv --report "$work/report.html" >/dev/null
docs/images/screenshot.sh "$work/report.html" docs/images/report.png 975 \
  'nav, #flow ~ section { display: none !important }'
