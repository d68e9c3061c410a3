#!/usr/bin/env bash
# Remakes the figures of experiments.md from the results in a folder, and first runs any trial that
# it lacks. Needs chromium and pngquant.
set -euo pipefail
results=$(realpath "${1:?name the folder of results}")
cd "$(dirname "$0")"

# Usage: picture NAME EXPERIMENT SECTION HEIGHT
picture() {
  local others='header, nav, button, section:not(#'$3')'
  ./screenshot.sh "$results/experiment-$2.html" "$1.png" "$4" \
    "$others { display: none !important } body { padding-top: 0 }"
}

for experiment in 1 2; do
  ../../gyre reproduce "$experiment" -o "$results"
done
picture experiment-1 1 curves 1010
picture experiment-2-boxes 2 boxes 1040
picture experiment-2-contours 2 contours 1330
