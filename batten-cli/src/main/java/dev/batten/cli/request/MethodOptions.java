package dev.batten.cli.request;

import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.surface.Surface;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The specs of -m, which stay text since dates in them take their meaning from the data, and the extrapolation. */
public record MethodOptions(List<String> specs, @Nullable Extrapolation outside) {
    public static final Flag METHOD = new Flag(
            "-m --method", "SPEC", "The method, such as pchip or smooth:df=12; see batten methods. Default: auto.");
    public static final Flag OUTSIDE = new Flag(
            "--outside",
            "error|nan|clamp|linear|extend|periodic",
            "What happens beyond each column's samples. Without it, a place beyond all columns is refused unless"
                    + " the fit is periodic, and other cells beyond an end, like all such cells of fill, stay empty.");

    public static MethodOptions read(Arguments arguments) {
        return new MethodOptions(arguments.texts(METHOD), arguments.choice(OUTSIDE, Extrapolation.class));
    }

    /** Returns the spec of a command that takes one. */
    public String spec() {
        return specsOr("auto").get(0);
    }

    public List<String> specsOr(String otherwise) {
        return specs.isEmpty() ? List.of(otherwise) : specs;
    }

    public boolean hasOutside() {
        return outside != null;
    }

    /** Returns a spline with the extrapolation of --outside, if that was given. */
    public Spline extended(Spline spline) {
        return outside == null ? spline : spline.withExtrapolation(outside);
    }

    /** Returns a surface with the extrapolation of --outside, if that was given. */
    public Surface extended(Surface surface) {
        return outside == null ? surface : surface.withExtrapolation(outside);
    }
}
