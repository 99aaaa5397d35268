package dev.batten.bench;

import java.util.Arrays;

/** A workload's numbers. A curve has values z at x, and no y. */
final class BasicInputs {
    private static final double[] NONE = {};
    private static final double NOISE = 0.1;

    final BasicWorkload workload;
    final double[] x;
    final double[] y;
    final double[] z;
    final double[] atX;
    final double[] atY;

    BasicInputs(BasicWorkload workload) {
        this.workload = workload;
        boolean decades = workload == BasicWorkload.DECADES;
        x = decades ? Data.overDecades(Data.evenly(0, 1, workload.size)) : Data.mesh(workload.size, 1);
        y = workload.isSurface() ? Data.mesh(workload.size, 2) : NONE;
        double[] clean = workload.isSurface() ? Data.waves(x, y) : Data.sine(decades ? Data.mesh(workload.size, 1) : x);
        z = workload.spec.contains("smooth") ? Data.withNoise(clean, NOISE) : clean;
        atX = queries(x, 4);
        atY = workload.isSurface() ? queries(y, 5) : NONE;
    }

    /** Returns the number of samples or queries by which a time is divided. */
    int items() {
        return switch (workload.task) {
            case FIT, FIT_SURFACE -> z.length;
            case EVALUATE, SCATTERED -> atX.length;
            case GRID -> atX.length * atY.length;
        };
    }

    /** Tells whether result k lies so far from the ends that the choice of end condition has no effect on it. */
    boolean isFarFromEnds(int k) {
        if (workload.task == BasicWorkload.Task.GRID) {
            return isInner(x, atX[k / atY.length]) && isInner(y, atY[k % atY.length]);
        }
        return isInner(x, atX[k]) && (!workload.isSurface() || isInner(y, atY[k]));
    }

    private static boolean isInner(double[] mesh, double at) {
        return at > mesh[40] && at < mesh[mesh.length - 41];
    }

    private double[] queries(double[] mesh, long seed) {
        return switch (workload) {
            case RANDOM, LOOP -> Data.queries(mesh, 100_000, seed);
            case SORTED -> Data.sorted(Data.queries(mesh, 100_000, seed));
            case DECADES -> Data.overDecades(Data.queries(new double[] {0, 1}, 100_000, seed));
            case LARGE_RANDOM -> Data.queries(mesh, 1_000_000, seed);
            case LARGE_SORTED -> Data.sorted(Data.queries(mesh, 1_000_000, seed));
            case SURFACE_SCATTERED -> Data.queries(mesh, 200_000, seed);
            case SURFACE_GRID -> Data.evenly(mesh[0], mesh[mesh.length - 1], 2_000);
            default -> Data.queries(mesh, 1_000, seed);
        };
    }

    double[][] rows() {
        double[][] rows = new double[x.length][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(z, i * y.length, (i + 1) * y.length));
        return rows;
    }
}
