package dev.batten.io.model;

import dev.batten.data.internal.Require;
import dev.batten.io.table.TimeEncoding;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An argument of a model's functions: its name, and whether its numbers stand for times. It is immutable. */
public final class Variable {
    private final String name;
    private final @Nullable TimeEncoding time;

    private Variable(String name, @Nullable TimeEncoding time) {
        this.name = name;
        this.time = time;
    }

    /**
     * {@return a variable of plain numbers}
     *
     * @param name its name, such as the heading of a column
     */
    public static Variable named(String name) {
        return new Variable(ModelLimits.text(name, "name"), null);
    }

    /**
     * {@return this variable, standing for dates or timestamps}
     *
     * @param time how its numbers stand for them
     */
    public Variable withTime(TimeEncoding time) {
        return new Variable(name, Require.present(time, "time"));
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
        return other instanceof Variable that && name.equals(that.name) && Objects.equals(time, that.time);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, time);
    }

    @Override
    public String toString() {
        return time == null ? name : name + " (" + time + ")";
    }
}
