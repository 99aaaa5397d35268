package dev.batten.cli.rows;

import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.axis.Places;
import dev.batten.cli.axis.StepSize;
import dev.batten.cli.flag.FlagValue;
import dev.batten.cli.request.PlaceOptions;
import dev.batten.cli.spline.SplineSet;
import dev.batten.cli.table.QueryFile;
import dev.batten.data.Interval;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Where eval was asked to evaluate. */
public final class EvalPlaces {
    private final PlaceOptions options;
    private final DataAxis axis;
    private final String source;
    private final @Nullable QueryFile file;
    private final @Nullable Places listed;

    public EvalPlaces(PlaceOptions options, @Nullable QueryFile file, SplineSet splines) {
        this.options = options;
        this.file = file;
        axis = splines.axis();
        source = splines.source();
        if (options.at().isEmpty()) {
            listed = file == null ? null : Places.listed(file.places(0));
        } else {
            listed =
                    Places.listed(options.at().stream().mapToDouble(axis::parse).toArray());
        }
    }

    /** Returns the places for splines whose samples lie in a span. */
    Places over(Interval span) {
        if (listed != null) {
            return listed;
        }
        Interval range = axis.range(options.range(), source, span);
        FlagValue step = options.step();
        return step == null
                ? Places.evenly(range, options.points())
                : Places.stepping(range, StepSize.parse(step, axis));
    }

    @Nullable
    IntFunction<String> origin() {
        return file == null ? null : file::origin;
    }
}
