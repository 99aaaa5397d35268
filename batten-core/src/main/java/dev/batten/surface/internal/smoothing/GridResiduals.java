package dev.batten.surface.internal.smoothing;

import dev.batten.internal.Parallel;
import dev.batten.surface.internal.evaluation.LineEvaluator;
import dev.batten.surface.internal.evaluation.SurfaceForm;
import dev.batten.surface.internal.evaluation.TensorForm;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** A trial surface for scaled values, with its squared residuals summed along each grid line and in all. */
final class GridResiduals {
    /** The x lines that share partial sums. It is fixed, so that the order of additions is, whatever the threads. */
    private static final int BLOCK = 64;

    final TensorForm form;
    final double[] byLineX;
    final double[] byLineY;
    final double rss;

    GridResiduals(TensorForm form, ScaledGrid data, @Nullable Executor executor) {
        this.form = form;
        double[] x = data.grid.x;
        double[] y = data.grid.y;
        double[] byRow = new double[x.length];
        double[][] partial = new double[(x.length - 1) / BLOCK + 1][y.length];
        Parallel.splitWithScratch(executor, partial.length, SurfaceForm.grain(y.length) / BLOCK + 1, () -> {
            LineEvaluator sweep = new LineEvaluator(form, y, 0, 0);
            return (from, to) -> {
                for (int i = from * BLOCK; i < Math.min(to * BLOCK, x.length); i++) {
                    double[] squares = sweep.at(x[i]);
                    data.squareResiduals(i, squares);
                    addTo(partial[i / BLOCK], squares);
                    byRow[i] = total(squares);
                }
            };
        });
        byLineX = byRow;
        byLineY = new double[y.length];
        for (double[] block : partial) {
            addTo(byLineY, block);
        }
        rss = total(byLineX);
    }

    private static void addTo(double[] sums, double[] terms) {
        for (int j = 0; j < sums.length; j++) {
            sums[j] += terms[j];
        }
    }

    /** Four sums, so that an addition need not wait for the one before. */
    private static double total(double[] terms) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int j = 0;
        for (; j < terms.length - 3; j += 4) {
            a += terms[j];
            b += terms[j + 1];
            c += terms[j + 2];
            d += terms[j + 3];
        }
        for (; j < terms.length; j++) {
            a += terms[j];
        }
        return (a + b) + (c + d);
    }
}
