package dev.batten.catalogue.internal;

import dev.batten.catalogue.internal.Catalogue.Option;
import dev.batten.catalogue.internal.Catalogue.Traits;
import dev.batten.tensor.AxisRule;
import dev.batten.tensor.TensorMethod;
import java.util.List;

/** The catalogue's line for tables with any number of axes. */
public final class TensorEntries {
    /** The rules that people most often ask for in vain. */
    private static final List<String> NOT_LINEAR = List.of("pchip", "akima", "makima", "steffen", "monotone", "auto");

    private TensorEntries() {}

    public static Catalogue<TensorMethod> catalogue() {
        Catalogue<TensorMethod> catalogue = new Catalogue<>();
        catalogue.add(
                "tensor",
                "a lookup table with any number of axes, and a rule for each",
                new Traits("C0", "monotone", "2"),
                TensorEntries::tensor,
                new Option(
                        "axes",
                        "nearest, linear, cubic or periodic",
                        "one rule for all axes, or one for each with semicolons between; by default linear"));
        return catalogue;
    }

    private static TensorMethod tensor(Spec spec) {
        List<String> words = spec.words("axes").orElse(List.of("linear"));
        AxisRule[] rules = new AxisRule[words.size()];
        for (int a = 0; a < rules.length; a++) {
            if (NOT_LINEAR.contains(words.get(a))) {
                throw spec.refusal(words.get(a) + " is not linear in the values, so a table would depend on the order"
                        + " of its axes. Use linear, which never overshoots, or cubic, nearest or periodic.");
            }
            rules[a] = spec.toChoice("axes", words.get(a), AxisRule.values());
        }
        return new TensorMethod().withAxes(rules);
    }
}
