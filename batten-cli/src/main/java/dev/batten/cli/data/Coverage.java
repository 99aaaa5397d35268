package dev.batten.cli.data;

import dev.batten.cli.run.Flag;
import dev.batten.cli.run.Job;
import dev.batten.cli.run.Words;
import dev.batten.data.Interval;
import dev.batten.data.SplineException;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.io.model.Fitted;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Decides, before anything is printed, whether splines can serve some places. Columns with missing cells may end at
 * different places; then a cell beyond its own column's end is left empty, and a place beyond them all is refused.
 */
public final class Coverage {
    private final Fits fits;
    private final boolean strict;
    private final List<String> shorter = new ArrayList<>();

    public Coverage(Job job, Fits fits) {
        this.fits = fits;
        strict = job.arguments.has(Flag.OUTSIDE);
    }

    /** Tells whether a spline leaves the cell for a place empty. */
    public static boolean isBeyond(Spline spline, double x) {
        return spline.extrapolation() == Extrapolation.ERROR && !spline.domain().contains(x);
    }

    /** Throws unless a group can serve the places; {@code origin} names the file and line of one, if they have any. */
    public void require(Fits.Group group, double[] places, @Nullable IntFunction<String> origin) {
        Interval span = group.span();
        for (int c = 0; c < fits.names().size(); c++) {
            Fitted<Spline> fitted = group.columns().get(c);
            if (fitted == null) {
                continue;
            }
            Spline spline = fitted.function();
            Interval domain = spline.domain();
            boolean endsEarly = false;
            for (int i = 0; i < places.length; i++) {
                double x = places[i];
                if (Double.isNaN(x) || domain.contains(x)) {
                    continue;
                } else if (!strict && isBeyond(spline, x) && span.contains(x)) {
                    endsEarly = true;
                    continue;
                }
                try {
                    spline.value(x);
                } catch (SplineException e) {
                    String place = fits.place(group, c);
                    throw fits.axis().refusal(origin == null ? place : origin.apply(i) + ", for " + place, e);
                }
            }
            if (endsEarly) {
                shorter.add(fits.title(group, c) + " (" + fits.axis().format(domain) + ")");
            }
        }
    }

    public void note(Job job) {
        if (!shorter.isEmpty()) {
            job.note("Cells are empty beyond the samples of " + Words.list(shorter) + "; --outside extrapolates.");
        }
    }
}
