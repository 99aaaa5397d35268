#!/usr/bin/env bash
# Times Batten beside every peer that is installed. Arguments name workloads or their groups, such as `random sorted` or
# `basic`; the default is all, and --list prints them. PASSES sets the number of passes, and BUILD=no uses the last build.
# On Debian the other languages' peers are: apt-get install g++ libgsl-dev libboost-math-dev python3-scipy r-base-core
set -euo pipefail
cd "$(dirname "$0")"
if [ "${BUILD:-yes}" != no ]; then
    (cd .. && mvn -q -B -Djansi.noreset=true -Dquick -Dmaven.test.skip=true -pl batten-bench -am package) >&2
fi

python=
for candidate in python3 /usr/bin/python3; do
    if [ -z "$python" ] && "$candidate" -c 'import scipy' 2>/dev/null; then python=$candidate; fi
done

# Prints the command that runs a peer's source, or fails if what it needs is not installed.
command_for() {
    local source=$1 program=target/${1%.*} libraries=()
    case $source in
        *.py) [ -n "$python" ] && echo "$python $source" ;;
        *.R) command -v Rscript >/dev/null && echo "Rscript $source" ;;
        *.sh) echo "bash $source" ;;
        *.cpp)
            if [[ $source == */GSL.cpp ]]; then libraries=(-lgsl -lgslcblas); fi
            mkdir -p "$(dirname "$program")"
            if [ ! "$program" -nt "$source" ] || [ ! "$program" -nt peers/exchange.hpp ]; then
                g++ -std=c++17 -O3 -march=native -DNDEBUG -Ipeers "$source" -o "$program" \
                    ${libraries[@]+"${libraries[@]}"} 2>"$program.log" || return
            fi
            echo "$program"
            ;;
    esac
}

comparison=("${JAVA_HOME:+$JAVA_HOME/bin/}java" "-Dpasses=${PASSES:-3}" -cp target/benchmarks.jar dev.batten.bench.Comparison)
if [ "${1:-}" = --list ]; then exec "${comparison[@]}" "$@"; fi

# The file peers/GROUP/NAME.* is the peer NAME on the workloads of GROUP.
peers=()
for group in $("${comparison[@]}" --list "$@" | cut -d ' ' -f 1 | uniq); do
    for source in peers/"$group"/*.*; do
        [ -f "$source" ] || continue
        name=$(basename "${source%.*}")
        if command=$(command_for "$source"); then
            peers+=("$group/$name=$command")
        else
            echo "$name is not installed, so batten-bench/$source is left out. A compiler's log is in target/peers." >&2
        fi
    done
done

# The peers keep the memory that they free, as a JVM does, so that they are not timed on page faults.
export MALLOC_MMAP_MAX_=0 MALLOC_TRIM_THRESHOLD_=4000000000
export OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 PYTHONPATH=peers${PYTHONPATH:+:$PYTHONPATH}
exec "${comparison[@]}" ${peers[@]+"${peers[@]}"} "$@"
