package dev.batten.io.model;

import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import dev.batten.io.table.TimeEncoding;
import java.time.ZoneId;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An argument of a model's functions: its name, and whether its numbers stand for times. It is immutable. */
public final class Variable {
    private final String name;
    private final @Nullable TimeEncoding time;
    private final @Nullable ZoneId zone;

    private Variable(String name, @Nullable TimeEncoding time, @Nullable ZoneId zone) {
        this.zone = zone;
        this.name = name;
        this.time = time;
    }

    /**
     * {@return a variable of plain numbers}
     *
     * @param name its name, such as the heading of a column
     */
    public static Variable named(String name) {
        return new Variable(ModelLimits.text(name, "name"), null, null);
    }

    /**
     * {@return this variable, standing for dates or timestamps}
     *
     * @param time how its numbers stand for them
     */
    public Variable withTime(TimeEncoding time) {
        return new Variable(name, Require.present(time, "time"), time.offset().isPresent() ? zone : null);
    }

    /**
     * {@return this variable of instants, with the zone whose wall clock its steps follow and its times print in}
     *
     * @param zone the zone
     * @throws SplineException if the variable does not stand for instants
     */
    public Variable withZone(ZoneId zone) {
        if (time == null || time.offset().isEmpty()) {
            throw new SplineException("Only instants have a zone, and " + this + " does not hold them. Leave it out.");
        }
        return new Variable(name, time, Require.present(zone, "zone"));
    }

    /** {@return the zone of its instants, if one was named} */
    public Optional<ZoneId> zone() {
        return Optional.ofNullable(zone);
    }

    /** {@return the name} */
    public String name() {
        return name;
    }

    /** {@return how the numbers stand for times, or nothing if they are plain numbers} */
    public Optional<TimeEncoding> time() {
        return Optional.ofNullable(time);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Variable that
                && name.equals(that.name)
                && Objects.equals(time, that.time)
                && Objects.equals(zone, that.zone);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, time, zone);
    }

    @Override
    public String toString() {
        return time == null ? name : name + " (" + time + ")";
    }
}
