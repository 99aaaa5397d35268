package dev.batten.cli.rows;

import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.flag.FlagValue;
import dev.batten.cli.message.Failure;
import dev.batten.cli.request.PlaceOptions;
import dev.batten.cli.spline.SplineSet;
import dev.batten.cli.table.QueryFile;
import dev.batten.data.SplineException;
import dev.batten.series.internal.axis.Positions;
import dev.batten.series.internal.axis.Span;
import dev.batten.series.internal.step.Places;
import dev.batten.series.internal.step.Step;
import java.util.List;
import java.util.Objects;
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
            listed = file == null ? null : Places.listed(file.positions(0));
        } else {
            listed = Places.listed(Positions.of(
                    options.at().size(), i -> axis.parse(options.at().get(i))));
        }
    }

    /** Returns the places for a group's splines. */
    Places over(SplineSet.Group group) {
        if (listed != null) {
            return listed;
        }
        Span range = axis.range(options.range(), source, group.span());
        FlagValue step = options.step();
        if (step == null) {
            return Places.evenly(axis.kind(), range.first(), range.last(), options.points());
        }
        List<Positions> samples = group.fitted().stream()
                .map(one -> Objects.requireNonNullElse(
                        one.samples(),
                        Positions.of(one.curve().first(), one.curve().last())))
                .toList();
        Step size = axis.step(step).suitedTo(samples);
        Failure tooSmall = Failure.usage("--step is too small for the range of the data. Give a larger one.");
        try {
            Places grid = size.grid(range.first(), range.first(), range.last());
            if (grid.count() <= PlaceOptions.MOST) {
                return grid;
            }
        } catch (SplineException e) {
            tooSmall.addSuppressed(e);
        }
        throw tooSmall;
    }

    @Nullable
    IntFunction<String> origin() {
        return file == null ? null : file::origin;
    }
}
