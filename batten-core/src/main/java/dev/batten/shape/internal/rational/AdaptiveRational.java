package dev.batten.shape.internal.rational;

import dev.batten.data.ConvergenceException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.rational.RationalPieces;
import dev.batten.interpolate.internal.ends.EndRule;
import dev.batten.interpolate.internal.ends.EndView;
import dev.batten.shape.internal.slopes.Chords;
import dev.batten.shape.internal.slopes.GivenEnds;
import java.util.BitSet;

/**
 * Schaback's adaptive rational spline: C², rational between samples that bend the same way, and cubic elsewhere. The
 * unknowns are the second derivatives M. A sweep solves the equation of each sample that touches a rational piece for its
 * own M, and then each cubic section at once. Where no M of the right sign exists, the rational piece becomes cubic.
 */
public final class AdaptiveRational {
    private static final double TOLERANCE = 1e-14;

    /** The sweeps in which a second derivative may recover its sign before its piece is given up. */
    private static final int PATIENCE = 100;

    private static final int MOST_SWEEPS = 1000;
    private static final int MOST_STEPS = 60;

    private final SampleArrays samples;
    private final int last;

    /** The rise in slope across each sample. */
    private final double[] rises;

    private final byte[] bends;
    private final boolean[] fixed;
    private final boolean[] rational;
    private final double[] moments;

    /** At a sample of a rational piece, the cube root of its M; in a cubic section, the elimination's multiplier. */
    private final double[] roots;

    public AdaptiveRational(SampleArrays samples, GivenEnds ends) {
        this.samples = samples;
        last = samples.size() - 1;
        rises = new double[last + 1];
        bends = new byte[last + 1];
        fixed = new boolean[last + 1];
        rational = new boolean[last];
        moments = new double[last + 1];
        roots = new double[last + 1];
        for (int i = 1; i < last; i++) {
            rises[i] = samples.secant(i) - samples.secant(i - 1);
            bends[i] = (byte) Chords.bend(samples, i);
        }
        setEnd(ends, true);
        setEnd(ends, false);
        for (int i = 0; i <= last; i++) {
            // A bend near the subnormal numbers has too few digits to settle.
            if (!fixed[i] && Math.abs(rises[i]) / Math.max(1, gap(i - 1) + gap(i)) < Double.MIN_NORMAL) {
                bends[i] = 0;
            }
        }
        for (int i = 0; i < last; i++) {
            rational[i] = bends[i] != 0 && bends[i] == bends[i + 1];
        }
    }

    private void setEnd(GivenEnds ends, boolean atLeft) {
        EndRule given = ends.at(atLeft);
        EndView end = new EndView(samples, atLeft);
        int i = atLeft ? 0 : last;
        int inner = atLeft ? 1 : last - 1;
        if (given == null) {
            rises[i] = last == 1 ? 0 : end.gap(0) / (end.gap(0) + end.gap(1)) * rises[inner];
            bends[i] = last == 1 ? 0 : bends[inner];
        } else if (given.kind() == EndRule.Kind.SLOPE) {
            rises[i] = end.secant(0) - end.unmirrored(given.value());
            bends[i] = (byte) Chords.signBeyond(rises[i], Chords.noise(samples, Math.min(i, last - 1)));
        } else {
            fixed[i] = true;
            moments[i] = given.value();
            bends[i] = (byte) Chords.signBeyond(given.value(), 0);
        }
    }

    public Spline fit() {
        // Each further round has fewer rational pieces, and with none the first sweep is exact.
        boolean solved = false;
        for (int round = 0; !solved && round <= last; round++) {
            solved = solve();
        }
        RationalPieces pieces = new RationalPieces(samples.x, samples.y);
        for (int i = 0; i < last; i++) {
            double p = pull(i, i + 1);
            double q = pull(i + 1, i);
            if (rational[i]) {
                pieces.hyperbola(i, p, q);
            } else {
                pieces.cubic(i, p, q, 0);
            }
        }
        return pieces.spline(2);
    }

    /** Returns false, having made some pieces cubic, if the present choice of pieces has no solution. */
    private boolean solve() {
        for (int i = 0; i <= last; i++) {
            moments[i] = fixed[i] ? moments[i] : 2 * rises[i] / (gap(i - 1) + gap(i));
            roots[i] = StrictMath.cbrt(moments[i]);
        }
        BitSet stuck = new BitSet();
        for (int sweep = 1; sweep <= MOST_SWEEPS; sweep++) {
            stuck.clear();
            boolean settled = true;
            for (int i = 0; i <= last; i++) {
                if (isRational(i) && !fixed[i]) {
                    settled &= relax(i, stuck);
                }
            }
            solveCubicSections();
            if (settled && sweep > 1) {
                return true;
            } else if (sweep >= PATIENCE && !stuck.isEmpty()) {
                stuck.stream().forEach(piece -> rational[piece] = false);
                return false;
            }
        }
        throw new ConvergenceException("The curvatures of adaptive-rational did not settle in " + MOST_SWEEPS
                + " sweeps. Use manni or rational-cubic, which solve no system.");
    }

    /** Solves Schaback's equation (5) or (6), and tells whether it held already. */
    private boolean relax(int i, BitSet stuck) {
        // In sizes without the sign, the equation is cube x³ + square x² = target.
        double cube = 0;
        double square = 0;
        double target = bends[i] * rises[i];
        double size = target;
        int ownPiece = i;
        for (int other = i == 0 ? 1 : i - 1; other <= Math.min(i + 1, last); other += 2) {
            int piece = Math.min(i, other);
            if (rational[piece]) {
                square += gap(piece) * Math.abs(roots[other]) / 2;
                ownPiece = piece;
            } else {
                cube = gap(piece) / 3;
                target -= bends[i] * gap(piece) * moments[other] / 6;
                size += gap(piece) * Math.abs(moments[other]) / 6;
            }
        }
        double root = Math.abs(roots[i]);
        // Written so that NaN counts as settled, and is then refused as an overflow.
        boolean held = !(Math.abs((cube * root + square) * root * root - target) > TOLERANCE * size);
        if (target <= 0) {
            stuck.set(ownPiece);
        }
        roots[i] = bends[i] * (target <= 0 ? root / 2 : positiveRoot(cube, square, target, root));
        moments[i] = roots[i] * roots[i] * roots[i];
        return held && !(target <= 0);
    }

    /** Newton's method, which cannot fail on this convex function; from above, it falls until rounding stops it. */
    private static double positiveRoot(double cube, double square, double target, double guess) {
        if (cube == 0) {
            return Math.sqrt(target / square);
        }
        double x = guess;
        double load = (cube * x + square) * x * x;
        if (!(load < 2 * target && 2 * load > target)) {
            x = Math.min(Math.sqrt(target / square), StrictMath.cbrt(target / cube));
        }
        for (int step = 0; step < MOST_STEPS; step++) {
            double change = ((cube * x + square) * x * x - target) / ((3 * cube * x + 2 * square) * x);
            x -= change;
            if (!(Math.abs(change) > 0x1p-28 * x)) {
                break;
            }
        }
        return x;
    }

    /** Solves equation (7) at all other samples, by elimination between those whose M is settled elsewhere. */
    private void solveCubicSections() {
        for (int i = 0; i <= last; i++) {
            if (isFree(i)) {
                double multiplier = i > 0 && isFree(i - 1) ? roots[i - 1] : 0;
                double pivot = 2 * (gap(i - 1) + gap(i)) - gap(i - 1) * multiplier;
                roots[i] = gap(i) / pivot;
                moments[i] = (6 * rises[i] - (i > 0 ? gap(i - 1) * moments[i - 1] : 0)) / pivot;
            }
        }
        for (int i = last - 1; i >= 0; i--) {
            if (isFree(i)) {
                moments[i] -= roots[i] * moments[i + 1];
            }
        }
    }

    /** Returns how far the slope at one end of a piece departs from its secant: equations (3) and (4). */
    private double pull(int end, int other) {
        int piece = Math.min(end, other);
        return rational[piece]
                ? gap(piece) * roots[other] * roots[end] * roots[end] / 2
                : gap(piece) * (2 * moments[end] + moments[other]) / 6;
    }

    private boolean isRational(int sample) {
        return (sample > 0 && rational[sample - 1]) || (sample < last && rational[sample]);
    }

    private boolean isFree(int sample) {
        return !fixed[sample] && !isRational(sample);
    }

    private double gap(int piece) {
        return piece < 0 || piece >= last ? 0 : samples.gap(piece);
    }
}
