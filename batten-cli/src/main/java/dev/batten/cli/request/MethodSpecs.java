package dev.batten.cli.request;

import dev.batten.MethodInfo;
import dev.batten.Methods;
import dev.batten.cli.message.Failure;
import dev.batten.cli.message.Rewording;
import dev.batten.data.SpecException;
import dev.batten.function.Method;
import dev.batten.io.model.Fitted;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the spec of a method, and words what is wrong with it for the command line. */
public final class MethodSpecs {
    /** A date in a spec, as in least-squares:knots=1980-01-01. */
    public static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?:T[\\d:.]+(?:Z|[+-]\\d\\d:\\d\\d)?)?");

    private static final Pattern POINT_KEY = Pattern.compile("(?i)[:,]\\s*(scale|domain)\\s*=");

    private MethodSpecs() {}

    /** Returns the methods of every kind. */
    public static List<MethodInfo> catalogue() {
        List<MethodInfo> all = new ArrayList<>(Methods.catalogue());
        all.addAll(Methods.surfaceCatalogue());
        all.addAll(Methods.scatteredCatalogue());
        all.addAll(Methods.tensorCatalogue());
        return all;
    }

    /** Refuses a wrong spec before any file is read, unless it has dates, which take their meaning from the file. */
    public static void check(String spec) {
        parse(DATE.matcher(spec).find() ? nameIn(spec) : spec);
    }

    public static Method parse(String spec) {
        try {
            return Methods.parse(spec);
        } catch (SpecException e) {
            if (isForSurfaces(spec) && !isForSeries(spec)) {
                throw Failure.usage(
                        nameIn(spec) + " is a method for surfaces. Use it with batten surface or batten plot.");
            }
            if (List.of("natural", "not-a-knot", "periodic").contains(spec)) {
                throw Failure.usage(spec + " names the ends of a cubic spline. Write -m cubic:ends=" + spec + ".");
            }
            throw refusal(e);
        }
    }

    public static Failure refusal(SpecException e) {
        return Failure.usage("-m: " + Rewording.withoutJava(e.getMessage()));
    }

    public static boolean isForSeries(String spec) {
        return lists(Methods.catalogue(), spec);
    }

    public static boolean isForSurfaces(String spec) {
        return lists(Methods.surfaceCatalogue(), spec) || isForPoints(spec);
    }

    public static boolean isForPoints(String spec) {
        return lists(Methods.scatteredCatalogue(), spec);
    }

    /** Tells a spec for scattered points from one for series of the same name, such as smooth, by its keys. */
    public static boolean isOnlyForPoints(String spec) {
        return isForPoints(spec)
                && (!isForSeries(spec) || POINT_KEY.matcher(spec).find());
    }

    public static boolean suitsPoints(String spec) {
        try {
            Methods.parseScattered(spec);
            return true;
        } catch (SpecException other) {
            return false;
        }
    }

    private static boolean lists(List<MethodInfo> catalogue, String spec) {
        return catalogue.stream().anyMatch(info -> info.name().equalsIgnoreCase(nameIn(spec)));
    }

    public static boolean isAuto(String spec) {
        return spec.strip().equalsIgnoreCase("auto");
    }

    public static String nameIn(String spec) {
        return spec.split(":", 2)[0].strip();
    }

    /** Returns the spec of the method that made a function, which for auto is the one that it chose. */
    public static String of(Fitted<?> fitted) {
        return fitted.chosenMethod().or(fitted::method).orElse("");
    }
}
