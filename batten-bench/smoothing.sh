#!/usr/bin/env bash
# Prints the errors of smooth beside those of R's smooth.spline and mgcv, and fails if a target is missed. An argument is
# another seed. R takes about five minutes, and its answers are kept in target/smoothing for the next run.
# `smoothing.sh scale [SPEC...]` instead times each variant on up to 10^6 samples, in a heap of 1 GB.
# BUILD=no uses the last build. On Debian the peers are: apt-get install r-base-core r-cran-mgcv
set -euo pipefail
cd "$(dirname "$0")"
if [ "${BUILD:-yes}" != no ]; then
    (cd .. && mvn -q -B -Djansi.noreset=true -Dquick -Dmaven.test.skip=true -pl batten-bench -am package) >&2
fi

main=Accuracy
if [ "${1:-}" = scale ]; then
    main=Scale
    shift
fi
export OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -Xmx1g -cp target/benchmarks.jar "dev.batten.bench.smoothing.$main" "$@"
