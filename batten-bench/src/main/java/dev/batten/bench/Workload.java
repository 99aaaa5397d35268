package dev.batten.bench;

import java.util.function.Supplier;

/**
 * A job on which Batten is compared with its peers: one row of the table.
 *
 * @param key its name on the command line and in the peers' programs, in lower case
 * @param target the ratio that it aims for: the fastest peer's time over Batten's
 * @param contest makes the data, which only a workload that is run needs
 */
record Workload(String key, String title, double target, Supplier<Contest> contest) {}
