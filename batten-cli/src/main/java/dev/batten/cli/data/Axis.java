package dev.batten.cli.data;

import dev.batten.cli.run.Arguments;
import dev.batten.cli.run.Failure;
import dev.batten.cli.run.Flag;
import dev.batten.data.Interval;
import dev.batten.data.OutOfDomainException;
import dev.batten.data.SplineException;
import dev.batten.io.model.Variable;
import dev.batten.io.table.Column;
import dev.batten.io.table.CsvWriter;
import dev.batten.io.table.TimeEncoding;
import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.NumberText;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A coordinate as the user knows it: its name, and whether its numbers stand for dates. */
public record Axis(String name, @Nullable TimeEncoding time) {
    static final int DAY = 86_400;
    static final String DATE = "\\d{4}-\\d\\d-\\d\\d(?:T[\\d:.]+(?:Z|[+-]\\d\\d:\\d\\d)?)?";

    /** Beyond this the calendar has no date. */
    private static final double LAST_SECOND = 3e16;

    public static Axis of(Variable variable) {
        return new Axis(variable.name(), variable.time().orElse(null));
    }

    public static Axis of(Column column) {
        return new Axis(column.name(), column.kind() == Column.Kind.TIME ? column.timeEncoding() : null);
    }

    public Variable toVariable() {
        return time == null ? Variable.named(name) : Variable.named(name).withTime(time);
    }

    /** Reads the value of an option such as --at. */
    public double parse(Flag flag, String text) {
        if (time == null) {
            return Arguments.number(flag, text);
        }
        try {
            return time.parse(text);
        } catch (SplineException e) {
            throw Failure.usage(
                    flag + " takes a date, since " + Messages.quote(name) + " holds dates. " + e.getMessage());
        }
    }

    public double parse(Arguments arguments, Flag flag, double otherwise) {
        return arguments.has(flag) ? parse(flag, arguments.text(flag)) : otherwise;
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
    public Axis withClock() {
        return new Axis(name, TimeEncoding.localDateTime());
    }

    /** Returns the length of the unit in which rates and integrals are given, in the units of x. */
    public double unit(Arguments arguments) {
        if (time == null) {
            arguments.refuse(List.of(Flag.TIME_UNIT), "here, since " + Messages.quote(name) + " does not hold dates");
        }
        return arguments.has(Flag.TIME_UNIT) ? Stride.secondsIn(arguments.text(Flag.TIME_UNIT)) : 1;
    }

    public Failure outside(String place, double query, Interval domain) {
        return Failure.data(place + ": " + name + " = " + format(query) + " is outside the domain, " + format(domain)
                + ". Stay inside it, or add --outside nan, clamp, linear, extend or periodic.");
    }

    /** Turns the library's refusal of a query into the command line's. */
    public Failure refusal(String place, SplineException e) {
        return e instanceof OutOfDomainException out
                ? outside(place, out.query(), out.domain())
                : Failure.data(place + ": " + Rewording.along(this, e.getMessage()));
    }

    /** Returns a method's spec with seconds in place of its dates, as in least-squares:knots=1980-01-01. */
    public String resolveDates(String spec) {
        return Pattern.compile(DATE).matcher(spec).replaceAll(date -> {
            if (time == null) {
                throw Failure.usage(
                        "-m has the date " + date.group() + ", but " + Messages.quote(name) + " does not hold dates.");
            }
            return NumberText.shortest(parse(Flag.METHOD, date.group()));
        });
    }
}
