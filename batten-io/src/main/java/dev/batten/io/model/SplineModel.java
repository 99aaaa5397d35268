package dev.batten.io.model;

import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import dev.batten.function.Spline;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Splines of one variable: one for each column of values and each group of rows. */
public final class SplineModel implements Model {
    private final Variable x;
    private final List<Fitted<Spline>> splines;
    private final @Nullable String groupName;

    private SplineModel(Variable x, List<Fitted<Spline>> splines, @Nullable String groupName) {
        this.x = x;
        this.splines = splines;
        this.groupName = groupName;
    }

    /**
     * {@return the model of some splines} If they belong to groups, the grouping is named {@code group}.
     *
     * @param x their common argument
     * @param splines one or more splines; either all of them belong to a group, or none does
     * @throws SplineException if there is no spline, or only some have a group
     */
    public static SplineModel of(Variable x, List<Fitted<Spline>> splines) {
        if (Require.present(splines, "splines").isEmpty()) {
            throw new SplineException("A model cannot be without splines. Give at least one.");
        }
        boolean grouped = Require.present(splines.get(0), "splines[0]").group().isPresent();
        int index = 0;
        for (Fitted<Spline> spline : splines) {
            if (Require.present(spline, "splines[" + index + "]").group().isPresent() != grouped) {
                throw new SplineException(
                        "Only one of splines[0] and splines[" + index + "] has a group. Give one to all or to none.");
            }
            index++;
        }
        return new SplineModel(Require.present(x, "x"), List.copyOf(splines), grouped ? "group" : null);
    }

    /**
     * {@return a copy with another name for the grouping}
     *
     * @param name the heading of the column that holds the groups' keys
     * @throws SplineException if the splines belong to no groups
     */
    public SplineModel withGroupName(String name) {
        if (groupName == null) {
            throw new SplineException(
                    "The grouping is named, but no spline has a group. Give each its group, or leave the name out.");
        }
        return new SplineModel(x, splines, ModelLimits.text(name, "name"));
    }

    /** {@return the splines' common argument} */
    public Variable x() {
        return x;
    }

    /** {@return the splines in the order given; the list is not empty and cannot be changed} */
    public List<Fitted<Spline>> splines() {
        return splines;
    }

    /** {@return the name of the grouping, or nothing if the splines belong to no groups} */
    public Optional<String> groupName() {
        return Optional.ofNullable(groupName);
    }

    @Override
    public String toString() {
        return splines.size() + (splines.size() == 1 ? " spline" : " splines");
    }
}
