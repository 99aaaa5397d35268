#!/usr/bin/env bash
# Times Batten beside every peer that is installed. Arguments name workloads, such as `random sorted`; the default is all.
# On Debian the other languages' peers are: apt-get install g++ libgsl-dev libboost-math-dev python3-scipy r-base-core
set -euo pipefail
cd "$(dirname "$0")"
(cd .. && mvn -q -B -Djansi.noreset=true -Dquick -Dmaven.test.skip=true -pl batten-bench -am package) >&2

peers=()
missing() { echo "$1 is not installed, so it is left out." >&2; }
compiled() {
    local name=$1 program=$2
    shift 2
    if g++ -std=c++17 -O3 -march=native -DNDEBUG "peers/$program.cpp" -o "target/$program" "$@" 2>"target/$program.log"; then
        peers+=("$name=target/$program")
    else
        echo "$name did not compile (see batten-bench/target/$program.log), so it is left out." >&2
    fi
}

compiled GSL gsl -lgsl -lgslcblas
compiled Boost boost
python=
for candidate in python3 /usr/bin/python3; do
    if [ -z "$python" ] && "$candidate" -c 'import scipy' 2>/dev/null; then python=$candidate; fi
done
if [ -n "$python" ]; then peers+=("SciPy=$python peers/scipy_peer.py"); else missing SciPy; fi
if command -v Rscript >/dev/null; then peers+=("R=Rscript peers/peer.R"); else missing R; fi

export OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp target/benchmarks.jar dev.batten.bench.Comparison ${peers[@]+"${peers[@]}"} "$@"
