package dev.batten.cli.request;

import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.curve.CurveMethod;
import dev.batten.curve.CurveParameter;
import org.jspecify.annotations.Nullable;

/** How a parametric curve passes through its points. {@code isDefault} says that neither -m nor --parameter was given. */
public record CurveOptions(boolean closed, @Nullable CurveParameter parameter, boolean isDefault) {
    public static final String DEFAULT_METHOD = "cubic";

    public static final Flag CLOSED =
            new Flag("--closed", "", "Make a parametric curve that returns smoothly to its first point.");
    public static final Flag PARAMETER = new Flag(
            "--parameter",
            "chord|uniform|centripetal",
            "How a curve's parameter grows from point to point. Default: chord, unless that"
                    + " makes the cubic balloon or keeps a smoother from seeing through noise.");

    public static CurveOptions read(Arguments arguments) {
        return new CurveOptions(
                arguments.has(CLOSED),
                arguments.choice(PARAMETER, CurveParameter.class),
                !arguments.has(PARAMETER) && !arguments.has(MethodOptions.METHOD));
    }

    public boolean asksForCurve() {
        return closed || parameter != null;
    }

    /** Returns the method that fits each coordinate by a spec. */
    public CurveMethod method(String spec) {
        var method = new CurveMethod().withMethod(MethodSpecs.parse(spec)).withClosed(closed);
        return parameter == null ? method : method.withParameter(parameter);
    }
}
