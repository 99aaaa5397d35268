#!/usr/bin/env bash
# Times this build and the latest release in alternating JVMs. Arguments name workloads; the default is the group `basic`.
# PASSES sets the number of passes, BUILD=no uses the last build, and RELEASE names an earlier release.
set -euo pipefail
cd "$(dirname "$0")/.."
release=$(.ci/build-release ${RELEASE:+"$RELEASE"})
if [ "${BUILD:-yes}" != no ]; then
    mvn -q -B -Djansi.noreset=true -Dquick -Dmaven.test.skip=true -pl batten-bench -am package >&2
fi

version=$(sed -n 's/^version=//p' "$release/batten-core/target/maven-archiver/pom.properties")
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" "-Dpasses=${PASSES:-3}" -cp batten-bench/target/benchmarks.jar \
    dev.batten.bench.ReleaseComparison "$release/batten-core/target/batten-core-$version.jar" "${@:-basic}"
