#!/usr/bin/env bash
# Redraws the pictures in docs/images from the demo, in a real window on a virtual display.
# Needs xvfb, xdotool, imagemagick and Mesa. FANETSCOPE_BINARY names a program that is already built.
set -euo pipefail
cd "$(dirname "$0")/.."

if [ -z "${FANETSCOPE_SCREENSHOT_DISPLAY:-}" ]; then
  FANETSCOPE_SCREENSHOT_DISPLAY=1 exec xvfb-run --auto-servernum --server-args "-screen 0 1366x768x24 -nolisten tcp" "packaging/screenshots.sh"
fi
[ -n "${FANETSCOPE_BINARY:-}" ] || cargo build --release --locked

declare data window
data=$(mktemp -d)
echo '{"view": {"window_size": [1366, 768]}}' >"$data/settings.json"
# A zone in which it is about two in the afternoon, when people fly.
declare -i hour=$((10#$(date -u +%H)))
TZ="CET$((hour - 14))" "${FANETSCOPE_BINARY:-target/release/fanetscope}" --demo --offline --data-dir "$data" &
declare -i program=$!
trap 'kill $program; rm -rf "$data"' EXIT
window=$(xdotool search --sync --onlyvisible --name fanetscope)
sleep 8
xdotool windowmove "$window" 0 0 windowfocus "$window" mousemove 900 68

press() {
  xdotool key "$1" sleep 1
}

search() {
  press ctrl+k
  xdotool type "$1"
  sleep 1
  press Return
}

shoot() {
  sleep 3
  import -window root -strip +dither -colors 255 "PNG8:docs/images/$1.png"
}

mkdir -p docs/images
search "Pilot 044"
press Home
shoot map
# The Retrieve workspace, and back to Race.
press Escape
xdotool mousemove 230 22 click 1 sleep 1 mousemove 900 68
shoot retrieve
xdotool mousemove 156 22 click 1 sleep 1 mousemove 900 68
press 3
shoot 3d
press 3
# The demo's distress call comes within a minute.
sleep 40
press a
shoot distress
