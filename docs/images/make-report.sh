#!/usr/bin/env bash
# Remakes report.png, the top of the JDK example's report. Needs chromium and pngquant.
set -euo pipefail
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

./gyre cluster examples/jdk.tsv --report "$work/report.html" >/dev/null
echo '<style>nav, #flow ~ section { display: none !important }</style>' >>"$work/report.html"

flags=(--headless --log-level=3 --hide-scrollbars --disable-gpu --disable-quic --no-first-run
  --disable-background-networking --disable-component-update --disable-sync)
# Chromium will not start as root with its sandbox.
((EUID != 0)) || flags+=(--no-sandbox)
chromium "${flags[@]}" --user-data-dir="$work/profile" --window-size=1120,900 \
  --force-device-scale-factor=1.5 --screenshot="$work/page.png" "file://$work/report.html"
pngquant --force --strip --nofs --output docs/images/report.png 128 "$work/page.png"
