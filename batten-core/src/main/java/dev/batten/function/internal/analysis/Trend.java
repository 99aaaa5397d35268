package dev.batten.function.internal.analysis;

/** Watches whether a sequence of uncertain numbers ever rises or falls. Many steps within the noise can add up. */
public final class Trend {
    private double surelyReached = Double.NEGATIVE_INFINITY;
    private double surelySunkTo = Double.POSITIVE_INFINITY;
    private boolean rose;
    private boolean fell;

    public void add(double value, double noise) {
        fell |= value + noise < surelyReached;
        rose |= value - noise > surelySunkTo;
        surelyReached = Math.max(surelyReached, value - noise);
        surelySunkTo = Math.min(surelySunkTo, value + noise);
    }

    public boolean rose() {
        return rose;
    }

    public boolean fell() {
        return fell;
    }
}
