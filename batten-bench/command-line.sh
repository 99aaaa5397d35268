#!/usr/bin/env bash
# Times the batten command as a user runs it, start-up included, and fails if a target is missed:
#   - a small file takes under half a second;
#   - 10^7 rows of two columns resample in a 1.5 GB heap, in at most 12 times the time of 10^6 rows;
#   - a heap that is too small gives a plain message with the remedy.
# Run it on a quiet machine. It needs about 300 MB in TMPDIR. ROWS scales the larger file, and RUNS sets the repeats.
set -euo pipefail
export LC_NUMERIC=C
cd "$(dirname "$0")/.."

large=${ROWS:-10000000}
medium=$((large / 10))
runs=${RUNS:-3}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
missed=0

# Prints the median wall time of some runs of a command, in seconds.
median() {
    local count=$1 TIMEFORMAT=%R i
    shift
    : >"$scratch/times"
    for ((i = 0; i < count; i++)); do
        { time "$@" >"$scratch/out" 2>"$scratch/err"; } 2>>"$scratch/times" || { cat "$scratch/err" >&2 && exit 1; }
    done
    sort -n "$scratch/times" | sed -n "$(((count + 1) / 2))p"
}

# Prints a figure, and whether it is within its limit if it has one.
report() {
    local verdict=
    if [ -n "${3:-}" ]; then
        verdict="limit $3: met"
        awk "BEGIN { exit !($2 <= $3) }" || { verdict="limit $3: MISSED" && missed=1; }
    fi
    printf '%-52s %8.2f  %s\n' "$1" "$2" "$verdict"
}

# Uneven x, and a wave that never goes negative, so that auto has a shape to check.
generate() {
    awk -v n="$1" 'BEGIN {
        print "x,y"
        for (i = 0; i < n; i++) printf "%.3f,%.9f\n", i + 0.3 * sin(i), 2 + sin(i / 50) + 0.1 * sin(i * 1.7)
    }' >"$scratch/$1.csv"
}

./batten --version
small=(eval examples/pressure.csv -m pchip --step 10)
seconds=$(median 11 ./batten "${small[@]}")
report "small file, seconds" "$seconds" 0.5
seconds=$(median 11 ./batten eval examples/pressure.csv)
report "small file with auto, seconds" "$seconds" 0.5
seconds=$(median 11 "${JAVA_HOME:+$JAVA_HOME/bin/}java" -jar batten-cli/target/batten.jar "${small[@]}")
report "small file by java -jar, seconds" "$seconds" 0.5

generate "$medium"
generate "$large"
for method in auto pchip; do
    times=()
    for rows in "$medium" "$large"; do
        seconds=$(JAVA_OPTS=-Xmx1500m median "$runs" ./batten eval "$scratch/$rows.csv" -m $method --points "$rows")
        [ "$(wc -l <"$scratch/out")" -eq $((rows + 1)) ]
        report "$rows rows in and out, $method, seconds" "$seconds"
        times+=("$seconds")
    done
    report "ratio of the two" "$(awk "BEGIN { print ${times[1]} / ${times[0]} }")" 12
done

if JAVA_OPTS=-Xmx16m ./batten eval "$scratch/$large.csv" >/dev/null 2>"$scratch/err" ||
    [ "$(wc -l <"$scratch/err")" -ne 1 ] || ! grep -q -- -Xmx "$scratch/err"; then
    echo "MISSED: a 16 MB heap did not give one line with the remedy"
    missed=1
fi
cat "$scratch/err"
exit $missed
