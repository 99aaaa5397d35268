#!/usr/bin/env bash
# Cuts gaps into real series and prints how well each method fills them. The series come from R: apt-get install r-base-core
set -euo pipefail
cd "$(dirname "$0")"
if [ "${BUILD:-yes}" != no ]; then
    (cd .. && mvn -q -B -Djansi.noreset=true -Dquick -Dmaven.test.skip=true -pl batten-bench -am package) >&2
fi
Rscript -e 'for (name in c("Nile", "airquality$Temp", "beaver1$temp", "EuStockMarkets[,1]", "co2", "WWWusage"))
  cat(name, eval(parse(text = name)), "\n")' |
    "${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp target/benchmarks.jar dev.batten.bench.GapAccuracy
