package dev.batten.cli.request;

import dev.batten.cli.flag.Flag;

/** The longest gap between samples that a curve may bridge. */
public final class GapOption {
    public static final Flag FLAG =
            new Flag("--max-gap", "H", "Bridge only samples at most H apart; for dates 15m, 3d and so on.");

    private GapOption() {}
}
