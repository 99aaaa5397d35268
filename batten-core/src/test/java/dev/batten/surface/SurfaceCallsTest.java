package dev.batten.surface;

import static dev.batten.surface.Terrain.grid;
import static dev.batten.testing.Awkward.evenly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.batten.MethodInfo;
import dev.batten.Methods;
import dev.batten.data.Grid;
import dev.batten.data.SplineException;
import dev.batten.function.Extrapolation;
import dev.batten.function.internal.form.FormData;
import dev.batten.surface.internal.store.StoredSurfaces;
import dev.batten.testing.Awkward;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.Test;

/** Threads, allocation and bad arguments, for every method in the catalogue. */
class SurfaceCallsTest {
    private static final Executor THREADS = task -> new Thread(task).start();

    @Test
    void threadsChangeNoBit() {
        SplittableRandom random = new SplittableRandom(1);
        double[] x = Awkward.mildAbscissas(random, 203);
        double[] y = Awkward.mildAbscissas(random, 701);
        Grid grid = grid(x, y, (u, v) -> Math.sin(u / 20) * Math.cos(v / 50) + 0.01 * random.nextGaussian());
        double[] xs = Awkward.queries(random, x, 5000);
        double[] ys = Arrays.stream(Awkward.queries(random, y, 50))
                .flatMap(at -> Arrays.stream(evenly(at, at, 100)))
                .toArray();
        double[] linesY = Arrays.copyOf(y, 40);
        for (MethodInfo info : Methods.surfaceCatalogue()) {
            SurfaceMethod method = Methods.parseSurface(info.name());
            Surface alone = method.fit(grid);
            Surface shared = method.fit(grid, THREADS);
            double[] out = new double[xs.length];
            shared.values(xs, ys, out, THREADS);
            assertArrayEquals(alone.values(xs, ys), out, info.name());
            assertArrayEquals(alone.gridValues(xs, linesY), shared.gridValues(xs, linesY, THREADS), info.name());
            assertArrayEquals(alone.gridValues(xs, linesY), shared.gridValues(xs, linesY, task -> {}), info.name());
        }
    }

    @Test
    void aLargeSurfaceVisitsPointsInItsOwnOrderAndKeepsEveryBit() {
        SplittableRandom random = new SplittableRandom(2);
        double[] x = Awkward.mildAbscissas(random, 520);
        double[] y = Awkward.mildAbscissas(random, 140);
        double[] xs = Awkward.queries(random, x, 18_000);
        double[] ys = Awkward.queries(random, y, 18_000);
        xs[77] = Math.nextDown(x[x.length - 1]);
        ys[77] = y[0] - 1;
        xs[900] = x[0];
        ys[900] = y[0] - 2;
        xs[901] = x[0] - 3;
        ys[9000] = Double.NaN;
        for (SurfaceMethod method : List.of(Methods.bilinear(), Methods.bicubic())) {
            Surface strict = method.fit(grid(x, y, (u, v) -> random.nextDouble()));
            assertThat(assertThrows(SplineException.class, () -> strict.values(xs, ys)))
                    .hasMessageContaining("y = " + ys[77]);
            Surface surface = strict.withExtrapolation(Extrapolation.LINEAR);
            double[] expected = new double[xs.length];
            Arrays.setAll(expected, k -> surface.value(xs[k], ys[k]));
            double[] inPlace = ys.clone();
            surface.values(xs, inPlace, inPlace);
            assertArrayEquals(expected, inPlace);
        }
    }

    @Test
    void scatteredValuesAllocateNothingThatGrows() {
        var memory = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] xs = new SplittableRandom(1).doubles(200_000, -0.5, 1.5).toArray();
        double[] ys = new SplittableRandom(2).doubles(200_000, -0.5, 1.5).toArray();
        double[] out = new double[xs.length];
        for (SurfaceMethod method : List.of(Methods.bilinear(), Methods.bicubic())) {
            for (int lines : new int[] {9, 300}) {
                Grid grid = grid(evenly(0, 1, lines), evenly(0, 1, lines - 2), Math::hypot);
                Surface surface = method.fit(grid).withExtrapolation(Extrapolation.LINEAR);
                surface.values(xs, ys, out);
                long before = memory.getCurrentThreadAllocatedBytes();
                surface.values(xs, ys, out);
                // A large surface also needs room to sort one block of points.
                assertThat(memory.getCurrentThreadAllocatedBytes() - before)
                        .isLessThan(lines == 9 ? 20_000 : xs.length);
            }
        }
    }

    @Test
    @SuppressWarnings("NullAway")
    void badArgumentsGetTheLibrarysOwnException() {
        double[] two = {0, 1};
        Grid grid = grid(two, two, Math::hypot);
        for (MethodInfo info : Methods.surfaceCatalogue()) {
            SurfaceMethod method = Methods.parseSurface(info.name());
            Surface surface = method.fit(grid);
            assertThrows(SplineException.class, () -> method.fit(null));
            assertThrows(SplineException.class, () -> method.fit(grid, null));
            assertThrows(SplineException.class, () -> surface.values(null, two));
            assertThrows(SplineException.class, () -> surface.values(two, new double[3]));
            assertThrows(SplineException.class, () -> surface.values(two, two, new double[1]));
            assertThrows(SplineException.class, () -> surface.values(two, two, two.clone(), null));
            assertThrows(SplineException.class, () -> surface.gridValues(two, null));
            assertThrows(SplineException.class, () -> surface.gridValues(two, two, null));
            assertThrows(SplineException.class, () -> surface.gridValues(new double[50_000], new double[50_000]));
            assertThrows(SplineException.class, () -> surface.derivative(0, 0, 0, -1));
            assertThrows(SplineException.class, () -> surface.gridDerivatives(two, two, -1, 0));
            assertThrows(SplineException.class, () -> surface.sliceAtY(Double.NaN));
            assertThrows(SplineException.class, () -> surface.withExtrapolation(null));
        }
    }

    @Test
    void damagedStoredFormsAreRefused() {
        Surface surface = Methods.bicubic().fit(grid(evenly(0, 1, 6), evenly(0, 1, 5), Math::hypot));
        for (String name : StoredSurfaces.store(surface).arrays().keySet()) {
            FormData data = StoredSurfaces.store(surface);
            data.put(name, Arrays.copyOf(data.array(name), data.array(name).length - 1));
            assertThrows(SplineException.class, () -> StoredSurfaces.restore(data), name);
        }
        assertThatThrownBy(() ->
                        StoredSurfaces.restore(StoredSurfaces.store(surface).put("x", evenly(0, 2, 6))))
                .hasMessageContaining("do not belong");
        assertThatThrownBy(() -> StoredSurfaces.restore(new FormData("thin-plate")))
                .hasMessageContaining("thin-plate");
    }
}
