#!/usr/bin/env bash
# Takes the manual's screenshots of the built program. `./dev screenshots` runs it on a virtual display.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"
home=$(mktemp -d)
trap 'rm -rf "$home"' EXIT
export XDG_CONFIG_HOME=$home XDG_RUNTIME_DIR=$home
mkdir "$home/divscope"

# shoot NAME DARK CLICKS ARGS... CLICKS is a list of X,Y in the window.
shoot() {
    local name=$1 dark=$2 clicks=$3 program window click
    shift 3
    # A stored layout, even an empty one, leaves out the welcome.
    printf '[General]\ndark=%s\n[layout]\nwindow=\n' "$dark" >"$home/divscope/divscope.ini"
    ../build/divscope "$@" &
    program=$!
    window=$(xdotool search --sync --onlyvisible --pid "$program" --name DivScope)
    xdotool windowmove "$window" 0 0 windowsize --sync "$window" 1500 880
    sleep 5
    for click in $clicks; do
        xdotool mousemove "${click%,*}" "${click#*,}" click 1 sleep 0.5
    done
    xdotool mousemove 1590 990 sleep 1
    import -window "$window" -strip "images/$name.png"
    kill "$program"
    wait "$program" || true
}

mkdir -p images
shoot window false "" sample:sensors -l 5
shoot debugger true "620,860" sample:tiny
../build/divscope plot sample:sensors --algorithm refine --view tradeoff --width 1300 --height 640 --dpi 160 \
    -o images/tradeoff.png
