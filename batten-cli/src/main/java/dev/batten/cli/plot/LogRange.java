package dev.batten.cli.plot;

import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.console.Reporter;
import dev.batten.cli.message.Failure;
import dev.batten.cli.request.RangeOptions;
import dev.batten.io.table.internal.Messages;
import dev.batten.series.internal.axis.AxisKind;
import dev.batten.series.internal.axis.Position;
import dev.batten.series.internal.axis.Span;
import java.util.stream.DoubleStream;

/** The part of a range that a logarithmic x axis can show. */
final class LogRange {
    private LogRange() {}

    /** Returns the range, or its part from the first positive place (a sample or a break) if it reaches zero. */
    static Span of(
            Span range, RangeOptions given, DoubleStream places, DataAxis axis, String source, Reporter reporter) {
        String name = Messages.quote(axis.name());
        double last = range.last().coarse();
        if (axis.kind() != AxisKind.NUMBER) {
            throw Failure.usage("--log-x does not apply here, since " + name + " holds "
                    + (axis.time() == null ? "stamps of 16 digits or more" : "dates or times")
                    + ". Leave it out, or give x as the time since a start.");
        } else if (range.first().coarse() > 0) {
            return range;
        } else if (given.from() != null || (given.to() != null && last <= 0)) {
            throw Failure.usage("--log-x shows positive numbers alone. Give "
                    + (given.from() != null ? "--from" : "--to") + " a value above 0.");
        } else if (last <= 0) {
            throw Failure.data(
                    source + ": --log-x has nothing to draw, since " + name + " is never positive. Leave it out.");
        }
        double first = places.filter(x -> x > 0 && x < last).min().orElse(last / 10);
        reporter.note("--log-x cannot show " + axis.name() + " at or below 0, so the plot starts at "
                + axis.format(first) + "; --from chooses another start.");
        return new Span(Position.of(first), range.last());
    }
}
