#!/usr/bin/env bash
# Usage: screenshot.sh PAGE PICTURE HEIGHT STYLE
# Saves the top of a page as a small PNG, with one more style sheet. Needs chromium and pngquant.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
{ cat "$1" && echo "<style>$4</style>"; } >"$work/page.html"

flags=(--headless --log-level=3 --hide-scrollbars --disable-gpu --disable-quic --no-first-run
  --disable-background-networking --disable-component-update --disable-sync)
# Chromium will not start as root with its sandbox.
((EUID != 0)) || flags+=(--no-sandbox)
chromium "${flags[@]}" --user-data-dir="$work/profile" --window-size="1120,$3" \
  --force-device-scale-factor=1.5 --screenshot="$work/page.png" "file://$work/page.html"
pngquant --force --strip --nofs --output "$2" 128 "$work/page.png"
