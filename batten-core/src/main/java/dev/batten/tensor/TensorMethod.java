package dev.batten.tensor;

import dev.batten.data.NdGrid;
import dev.batten.data.SpecException;
import dev.batten.data.SplineException;
import dev.batten.data.internal.NdGridArrays;
import dev.batten.data.internal.Require;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.tensor.internal.fitting.TableInterpolation;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Interpolation of a table, with a rule for each axis. Get one from {@code Methods.tensor()} or {@code
 * Methods.parseTensor}.
 *
 * <p>Methods are immutable and safe across threads. Two are equal when their specs are.
 */
public final class TensorMethod {
    private final List<AxisRule> rules;

    /** Creates the method that is linear along every axis, as {@code Methods.tensor()} does. */
    public TensorMethod() {
        this(List.of(AxisRule.LINEAR));
    }

    private TensorMethod(List<AxisRule> rules) {
        this.rules = rules;
    }

    /**
     * {@return this method with other rules}
     *
     * @param rules one rule for all axes, or one for each
     * @throws SpecException if there is none
     */
    public TensorMethod withAxes(AxisRule... rules) {
        if (Require.present(rules, "rules").length == 0) {
            throw new SpecException("axes has no rule. Give one for all axes, or one for each.");
        }
        return new TensorMethod(Arrays.stream(rules)
                .map(rule -> Require.present(rule, "A rule"))
                .toList());
    }

    /**
     * {@return the function that has the table's value at each node}
     *
     * @param grid the table
     * @throws SplineException if there are several rules but not one for each axis, the ends of a periodic axis differ,
     *     or the heap cannot hold the result
     */
    public TensorSpline fit(NdGrid grid) {
        NdGridArrays table = NdGridArrays.of(grid);
        int dimension = table.dimension();
        if (rules.size() != 1 && rules.size() != dimension) {
            throw new SpecException(spec() + " has " + rules.size() + " rules, but the table has " + dimension
                    + (dimension == 1 ? " axis" : " axes") + ". Give one rule for all axes, or one for each.");
        }
        return TableInterpolation.fit(table, rules.size() == 1 ? Collections.nCopies(dimension, rules.get(0)) : rules);
    }

    /** {@return the text that {@code Methods.parseTensor} turns back into an equal method} Defaults are left out. */
    public String spec() {
        String words = rules.stream().map(SpecWriter::word).collect(Collectors.joining(";"));
        return new SpecWriter("tensor").option("axes", words, "linear").toString();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof TensorMethod method && rules.equals(method.rules);
    }

    @Override
    public int hashCode() {
        return spec().hashCode();
    }

    @Override
    public String toString() {
        return spec();
    }
}
