package dev.batten.cli.request;

import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;

/** The order of the derivative that eval and plot give, which is 0 for the value. */
public final class DerivativeOption {
    public static final Flag FLAG = new Flag("-d --derivative", "K", "Give the K-th derivative instead of the value.");

    private static final int HIGHEST_ORDER = 20;

    private DerivativeOption() {}

    public static int read(Arguments arguments) {
        return (int) arguments.whole(FLAG, 0, HIGHEST_ORDER, 0);
    }
}
