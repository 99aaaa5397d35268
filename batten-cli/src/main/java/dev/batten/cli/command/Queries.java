package dev.batten.cli.command;

import dev.batten.cli.data.Axis;
import dev.batten.cli.data.Fits;
import dev.batten.cli.data.Places;
import dev.batten.cli.data.QueryFile;
import dev.batten.cli.data.Stride;
import dev.batten.cli.run.Arguments;
import dev.batten.cli.run.Failure;
import dev.batten.cli.run.Flag;
import dev.batten.cli.run.Job;
import dev.batten.data.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Where eval was asked to evaluate. */
final class Queries {
    static final int DEFAULT_POINTS = 101;

    private final Arguments arguments;
    private final Axis axis;
    private final String source;
    private final @Nullable QueryFile file;
    private final @Nullable Places listed;

    Queries(Job job, Fits fits) {
        arguments = job.arguments;
        axis = fits.axis();
        source = fits.source();
        file = arguments.has(Flag.AT_FILE) ? QueryFile.read(job, fits.isSaved(), axis) : null;
        if (arguments.has(Flag.AT)) {
            listed = Places.listed(arguments.all(Flag.AT).stream()
                    .flatMap(list -> Arrays.stream(list.split(",", -1)))
                    .mapToDouble(text -> axis.parse(Flag.AT, text))
                    .toArray());
        } else {
            listed = file == null ? null : Places.listed(file.places(0));
        }
    }

    /** Refuses what is wrong whatever the data. */
    static void check(Arguments arguments) {
        arguments.requireAtMostOne(Flag.AT, Flag.AT_FILE, Flag.POINTS, Flag.STEP);
        if (arguments.has(Flag.AT) || arguments.has(Flag.AT_FILE)) {
            arguments.refuse(List.of(Flag.FROM, Flag.TO), "to a list of places");
        }
        points(arguments);
    }

    static long points(Arguments arguments) {
        return arguments.whole(Flag.POINTS, 2, Places.MOST, DEFAULT_POINTS);
    }

    /** Returns the places for splines whose samples lie in a span. */
    Places over(Interval span) {
        if (listed != null) {
            return listed;
        }
        Interval range = range(arguments, axis, source, span);
        return arguments.has(Flag.STEP)
                ? Places.stepping(range, Stride.parse(arguments, Flag.STEP, axis))
                : Places.evenly(range, points(arguments));
    }

    /** Returns a span with --from and --to in place of its ends. */
    static Interval range(Arguments arguments, Axis axis, String source, Interval span) {
        double from = axis.parse(arguments, Flag.FROM, span.from());
        double to = axis.parse(arguments, Flag.TO, span.to());
        if (from <= to) {
            return new Interval(from, to);
        } else if (arguments.has(Flag.FROM) && arguments.has(Flag.TO)) {
            throw Failure.usage("--from " + axis.format(from) + " lies after --to " + axis.format(to) + ". Swap them.");
        }
        throw Failure.data(source + ": No part of the domain, " + axis.format(span) + ", lies "
                + (arguments.has(Flag.FROM) ? "after --from" : "before --to")
                + ". To go beyond it, give --from, --to and --outside.");
    }

    @Nullable
    IntFunction<String> origin() {
        return file == null ? null : file::origin;
    }
}
