package dev.batten.cli.request;

import dev.batten.Methods;
import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.flag.FlagValue;
import dev.batten.cli.message.Failure;
import dev.batten.data.SpecException;
import dev.batten.function.Extrapolation;
import dev.batten.surface.SurfaceMethod;
import dev.batten.tensor.TensorMethod;
import dev.batten.tensor.TensorSpline;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rule and the extrapolation of each axis of a lookup table. */
public record LookupOptions(AxisValues rules, @Nullable AxisValues outside) {
    public static final Flag METHOD = MethodOptions.METHOD.describedAs(
            "RULE[,RULE]",
            "nearest, linear, cubic or periodic: one for all axes, one for each, or by name, as in cubic,load=linear."
                    + " Default: linear.");
    public static final Flag OUTSIDE = MethodOptions.OUTSIDE.describedAs(
            "MODE[,MODE]",
            "Beyond the table: error, nan, clamp, linear, extend or periodic. One for all axes that do not repeat, one for"
                    + " each, or by name. Default: error.");

    private static final String DEFAULT_RULE = "linear";

    /** The rule that gives each surface method's bits. */
    private static final Map<String, String> SURFACE_RULES = Map.of("bilinear", "linear", "bicubic", "cubic");

    /** The start of the library's spec, which -m takes too. */
    private static final Pattern SPEC = Pattern.compile("(?i)^\\s*tensor\\s*:\\s*axes\\s*=");

    public static LookupOptions read(Arguments arguments) {
        String text = SPEC.matcher(arguments.text(METHOD, DEFAULT_RULE)).replaceFirst("");
        boolean isDefault = MethodSpecs.isAuto(text) || text.strip().equalsIgnoreCase("tensor");
        AxisValues rules = AxisValues.of(new FlagValue(METHOD, isDefault ? DEFAULT_RULE : text));
        rules.all().forEach(rule -> method(rule.text()));
        FlagValue modes = arguments.value(MethodOptions.OUTSIDE);
        AxisValues outside = modes == null ? null : AxisValues.of(modes);
        if (outside != null) {
            outside.all().forEach(mode -> mode.choice(Extrapolation.class));
        }
        return new LookupOptions(rules, outside);
    }

    /** Returns the options of the table that stands in for a surface, whose own axes cannot wrap one without the other. */
    public static LookupOptions forSurface(Arguments arguments, SurfaceMethod method) {
        String rule = SURFACE_RULES.get(method.spec());
        if (rule == null && arguments.has(PeriodOption.FLAG)) {
            throw Failure.usage("--period does not apply to " + method + ". Use -m bilinear or -m bicubic.");
        }
        FlagValue mode = arguments.value(MethodOptions.OUTSIDE);
        return new LookupOptions(
                AxisValues.of(new FlagValue(METHOD, rule == null ? DEFAULT_RULE : rule)),
                mode == null ? null : AxisValues.of(mode));
    }

    private static TensorMethod method(String rules) {
        try {
            return Methods.parseTensor("tensor:axes=" + rules);
        } catch (SpecException e) {
            throw Failure.usage("-m: "
                    + String.valueOf(e.getMessage())
                            .replaceFirst("^In \".*?\": (axes cannot)?", "")
                            .replaceFirst("^ be", "A rule cannot be"));
        }
    }

    public TensorMethod method(List<String> axes) {
        FlagValue common = rules.common();
        List<String> words = rules.own(axes).stream()
                .map(rule -> rule.map(FlagValue::text).orElse(common == null ? DEFAULT_RULE : common.text()))
                .toList();
        return method(words.stream().distinct().count() == 1 ? words.get(0) : String.join(";", words));
    }

    /** Returns a table with the extrapolations of --outside. An axis that repeats goes on doing so, unless it has its own. */
    public TensorSpline extended(TensorSpline table, List<String> axes) {
        if (outside == null) {
            return table;
        }
        List<Optional<FlagValue>> own = outside.own(axes);
        Extrapolation[] modes = new Extrapolation[axes.size()];
        for (int a = 0; a < modes.length; a++) {
            Extrapolation kept = table.extrapolation(a);
            FlagValue mode = own.get(a).orElse(kept == Extrapolation.PERIODIC ? null : outside.common());
            modes[a] = mode == null ? kept : mode.choice(Extrapolation.class);
        }
        return table.withExtrapolation(modes);
    }
}
