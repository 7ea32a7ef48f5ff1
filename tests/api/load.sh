#!/bin/bash
# Usage: load.sh JAMB [SECONDS]. 64 clients analyse, store, read and delete on loopback. They must get only
# 2xx and 503, and the server's memory and descriptors must be flat afterwards.
set -euo pipefail

# shellcheck source=support.sh
source "$(dirname "$0")/support.sh" "$1"
trap 'kill_leftovers; rm -rf "$SCRATCH"' EXIT
cd "$SCRATCH"

# One round. The answers go to standard output, a status on each line.
use_the_service() {
    local status model
    http -w '%{http_code}\n' -F "file=@$HOUSE" "${analyses[@]}"
    read -r status model < <(http -o /dev/null -w '%{http_code} %header{location}\n' -F "file=@$HOUSE" "$URL/v1/models")
    echo "$status"
    [[ $model ]] || return 0
    for route in report openings meshes.glb; do
        http --compressed -o /dev/null -w '%{http_code}\n' "$URL$model/$route"
    done
    http -X DELETE -w '%{http_code}\n' "$URL$model"
}

load_for() {
    local clients=() end=$((SECONDS + $1))
    for _ in {1..64}; do
        while ((SECONDS < end)); do use_the_service || echo failed; done >>statuses &
        clients+=($!)
    done
    wait "${clients[@]}"
    sleep 1
    descriptors=$(find "/proc/$PID/fd" -mindepth 1 | wc -l)
    kilobytes=$(awk '/^VmRSS/ { print $2 }' "/proc/$PID/status")
    echo "after $1 s: $descriptors descriptors, $kilobytes KB"
}

start --queue 32
analyses=()
for _ in {1..20}; do analyses+=(-o /dev/null "$URL/v1/analyze"); done
load_for 5
warm_descriptors=$descriptors warm_kilobytes=$kilobytes
load_for "${2:-60}"
sort statuses | uniq -c
same "$(grep -cvE '^(2..|503)$' statuses)" 0
same "$descriptors" "$warm_descriptors"
((kilobytes < warm_kilobytes + 4096)) || fail 'memory grew'
is_empty data/incoming
stop_all
echo '1 passed, 0 failed'
