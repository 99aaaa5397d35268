#!/usr/bin/env bash
# Times batten-spark beside a window-function linear fill. Arguments are numbers of groups; the default is 10000 100000.
cd "$(dirname "$0")/.." && exec mvn -q -B -Dquick -DskipTests -pl batten-spark -am test -Dspark.benchmark="${*:-10000 100000}"
