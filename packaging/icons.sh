#!/usr/bin/env bash
# Draws the bitmap icons again from assets/icon.svg. Needs rsvg-convert and ImageMagick.
set -euo pipefail
cd "$(dirname "$0")/.."

rsvg-convert --width 512 --height 512 --output assets/icon.png assets/icon.svg
convert assets/icon.png -define icon:auto-resize=128,48,32,16 packaging/windows/fanetscope.ico
