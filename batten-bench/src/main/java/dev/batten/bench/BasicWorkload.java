package dev.batten.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The workloads on curves and gridded surfaces that most libraries serve. */
enum BasicWorkload {
    RANDOM(Task.EVALUATE, "cubic", 1_000, 10, "10³ knots, 10⁵ random queries, `values`"),
    LOOP(Task.EVALUATE, "cubic", 1_000, 7, "the same, a loop of `value`"),
    SORTED(Task.EVALUATE, "cubic", 1_000, 6, "the same, queries sorted"),
    DECADES(Task.EVALUATE, "cubic", 1_000, 3, "10³ knots over 13 decades, log-uniform queries"),
    LARGE_RANDOM(Task.EVALUATE, "cubic", 1_000_000, 5, "10⁶ knots, 10⁶ random queries"),
    LARGE_SORTED(Task.EVALUATE, "cubic", 1_000_000, 3, "the same, queries sorted"),
    FIT(Task.FIT, "cubic", 1_000, 1.5, "fit, 10³ samples"),
    LARGE_FIT(Task.FIT, "cubic", 1_000_000, 1.5, "fit, 10⁶ samples"),
    PCHIP_FIT(Task.FIT, "pchip", 1_000_000, 1, "fit `pchip`, 10⁶ samples"),
    SMOOTH_FIT(Task.FIT, "smooth", 10_000, 3, "fit plain `smooth`, 10⁴ noisy samples"),
    SURFACE_FIT(Task.FIT_SURFACE, "bicubic", 1_000, 5, "fit `bicubic`, 1000 × 1000"),
    SURFACE_SCATTERED(Task.SCATTERED, "bicubic", 1_000, 7, "that surface, 2·10⁵ scattered queries"),
    SURFACE_GRID(Task.GRID, "bicubic", 1_000, 3, "that surface on a 2000 × 2000 grid"),
    SURFACE_SMOOTH(
            Task.FIT_SURFACE, "bicubic-smooth:s=10100", 1_000, 3, "fit `bicubic-smooth`, 1000 × 1000, noise 0.1");

    /** What is timed. After a fit, the queries serve to compare results. */
    enum Task {
        EVALUATE,
        FIT,
        FIT_SURFACE,
        SCATTERED,
        GRID
    }

    final Task task;
    final String spec;
    final int size;
    private final double target;
    private final String title;

    BasicWorkload(Task task, String spec, int size, double target, String title) {
        this.task = task;
        this.spec = spec;
        this.size = size;
        this.target = target;
        this.title = title;
    }

    static List<Workload> all() {
        return Arrays.stream(values())
                .map(each -> new Workload(each.name().toLowerCase(Locale.ROOT), each.title, each.target, each::contest))
                .toList();
    }

    boolean isSurface() {
        return task != Task.EVALUATE && task != Task.FIT;
    }

    private Contest contest() {
        BasicInputs in = new BasicInputs(this);
        Contest contest = new Contest(in.items(), () -> BattenJobs.of(in))
                .input("x", in.x)
                .input("y", in.y)
                .input("z", in.z)
                .input("at_x", in.atX)
                .input("at_y", in.atY)
                .comparedWhere(in::isFarFromEnds);
        if (JavaPeer.serves(this)) {
            contest.javaPeer(Contest.COMMONS_MATH, () -> JavaPeer.COMMONS_MATH.job(in))
                    .javaPeer(Contest.HIPPARCHUS, () -> JavaPeer.HIPPARCHUS.job(in));
        }
        // Smoothers stop their searches at different places.
        return spec.contains("smooth") ? contest.tolerance(0.01) : contest;
    }
}
