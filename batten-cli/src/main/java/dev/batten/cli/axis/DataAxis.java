package dev.batten.cli.axis;

import dev.batten.cli.console.Reporter;
import dev.batten.cli.flag.FlagValue;
import dev.batten.cli.flag.GivenFlags;
import dev.batten.cli.message.Failure;
import dev.batten.cli.message.Rewording;
import dev.batten.cli.request.MethodOptions;
import dev.batten.cli.request.MethodSpecs;
import dev.batten.cli.request.RangeOptions;
import dev.batten.cli.request.TimeOptions;
import dev.batten.data.Interval;
import dev.batten.data.OutOfDomainException;
import dev.batten.data.SplineException;
import dev.batten.io.model.Variable;
import dev.batten.io.table.Column;
import dev.batten.io.table.CsvWriter;
import dev.batten.io.table.TimeEncoding;
import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.NumberText;
import org.jspecify.annotations.Nullable;

/** A coordinate as the user knows it: its name, and whether its numbers stand for dates. */
public record DataAxis(String name, @Nullable TimeEncoding time) {
    static final int DAY = 86_400;

    /** Beyond this the calendar has no date. */
    private static final double LAST_SECOND = 3e16;

    public static DataAxis of(Variable variable) {
        return new DataAxis(variable.name(), variable.time().orElse(null));
    }

    public static DataAxis of(Column column) {
        return new DataAxis(column.name(), column.kind() == Column.Kind.TIME ? column.timeEncoding() : null);
    }

    public Variable toVariable() {
        return time == null ? Variable.named(name) : Variable.named(name).withTime(time);
    }

    /** Reads the value of an option such as --at. */
    public double parse(FlagValue place) {
        if (time == null) {
            return place.number();
        }
        try {
            return time.parse(place.text());
        } catch (SplineException e) {
            throw Failure.usage(
                    place.flag() + " takes a date, since " + Messages.quote(name) + " holds dates. " + e.getMessage());
        }
    }

    public double parse(@Nullable FlagValue place, double otherwise) {
        return place == null ? otherwise : parse(place);
    }

    /** Returns a span with --from and --to in place of its ends. */
    public Interval range(RangeOptions ends, String source, Interval span) {
        double from = parse(ends.from(), span.from());
        double to = parse(ends.to(), span.to());
        if (from <= to) {
            return new Interval(from, to);
        } else if (ends.from() != null && ends.to() != null) {
            throw Failure.usage("--from " + format(from) + " lies after --to " + format(to) + ". Swap them.");
        }
        throw Failure.data(source + ": No part of the domain, " + format(span) + ", lies "
                + (ends.from() != null ? "after --from" : "before --to")
                + ". To go beyond it, give --from, --to and --outside.");
    }

    public String format(double x) {
        return time == null || !(Math.abs(x) < LAST_SECOND) ? NumberText.shortest(x) : time.format(x);
    }

    public String format(Interval span) {
        return format(span.from()) + " to " + format(span.to());
    }

    /** Adds a position to a row, rounded to some digits unless it is a date. NaN is an empty cell. */
    public void write(CsvWriter csv, double x, int digits) {
        csv.text(Double.isNaN(x) ? "" : time == null ? NumberText.rounded(x, digits) : time.format(x));
    }

    /** Tells whether a position needs a time of day that this axis of dates does not print for all. */
    public boolean needsClock(double x) {
        return time != null && time.equals(TimeEncoding.date()) && Math.abs(x % DAY) > 0;
    }

    /** Returns the axis that prints midnight too, since a spreadsheet wants one format in a column. */
    public DataAxis withClock() {
        return new DataAxis(name, TimeEncoding.localDateTime());
    }

    /** Returns the length of the unit in which rates and integrals are given, in the units of x. */
    public double unit(TimeOptions options) {
        FlagValue unit = options.unit();
        if (unit == null) {
            return 1;
        } else if (time == null) {
            throw GivenFlags.notApplying(unit.flag(), "here, since " + Messages.quote(name) + " does not hold dates");
        }
        return StepSize.secondsIn(unit);
    }

    /** Tells the user that a result counts seconds, unless they chose the unit. */
    public void noteSeconds(String what, TimeOptions options, Reporter reporter) {
        if (time != null && options.unit() == null) {
            reporter.note(what + "; --time-unit takes another unit, such as h, d or y.");
        }
    }

    /** Puts this axis's name and dates into a message of the library. */
    public String reword(@Nullable String message) {
        return Rewording.along(name, this::format, message);
    }

    public Failure outside(String place, double query, Interval domain) {
        return Failure.data(place + ": " + name + " = " + format(query) + " is outside the domain, " + format(domain)
                + ". Stay inside it, or add --outside nan, clamp, linear, extend or periodic.");
    }

    /** Turns the library's refusal of a query into the command line's. */
    public Failure refusal(String place, SplineException e) {
        return e instanceof OutOfDomainException out
                ? outside(place, out.query(), out.domain())
                : Failure.data(place + ": " + reword(e.getMessage()));
    }

    /** Returns a method's spec with seconds in place of its dates, as in least-squares:knots=1980-01-01. */
    public String resolveDates(String spec) {
        return MethodSpecs.DATE.matcher(spec).replaceAll(date -> {
            if (time == null) {
                throw Failure.usage(
                        "-m has the date " + date.group() + ", but " + Messages.quote(name) + " does not hold dates.");
            }
            return NumberText.shortest(parse(new FlagValue(MethodOptions.METHOD, date.group())));
        });
    }
}
