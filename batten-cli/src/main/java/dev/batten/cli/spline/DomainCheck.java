package dev.batten.cli.spline;

import dev.batten.cli.console.Reporter;
import dev.batten.cli.message.Words;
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
public final class DomainCheck {
    private final SplineSet splines;
    private final boolean strict;
    private final List<String> shorter = new ArrayList<>();

    /** A strict check, as under --outside, leaves no cell empty that its own spline refuses. */
    public DomainCheck(SplineSet splines, boolean strict) {
        this.splines = splines;
        this.strict = strict;
    }

    /** Tells whether a spline leaves the cell for a place empty. */
    public static boolean isBeyond(Spline spline, double x) {
        return spline.extrapolation() == Extrapolation.ERROR && !spline.domain().contains(x);
    }

    /** Throws unless a group can serve the places; {@code origin} names the file and line of one, if they have any. */
    public void require(SplineSet.Group group, double[] places, @Nullable IntFunction<String> origin) {
        Interval span = group.span();
        for (int c = 0; c < splines.names().size(); c++) {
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
                    String place = splines.place(group, c);
                    throw splines.axis().refusal(origin == null ? place : origin.apply(i) + ", for " + place, e);
                }
            }
            if (endsEarly) {
                shorter.add(splines.title(group, c) + " (" + splines.axis().format(domain) + ")");
            }
        }
    }

    public void note(Reporter reporter) {
        if (!shorter.isEmpty()) {
            reporter.note("Cells are empty beyond the samples of " + Words.list(shorter) + "; --outside extrapolates.");
        }
    }
}
