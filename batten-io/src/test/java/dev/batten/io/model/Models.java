package dev.batten.io.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batten.curve.Curve;
import dev.batten.data.SplineException;
import dev.batten.function.Spline;
import dev.batten.surface.Surface;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Models to and from text. */
final class Models {
    private Models() {}

    static SplineModel of(Spline spline) {
        return SplineModel.of(Variable.named("x"), List.of(Fitted.of(spline)));
    }

    static SurfaceModel of(Surface surface) {
        return SurfaceModel.of(Variable.named("x"), Variable.named("y"), Fitted.of(surface));
    }

    static CurveModel of(Curve curve) {
        return CurveModel.of(
                IntStream.range(0, curve.dimension()).mapToObj(i -> "c" + i).toList(), Fitted.of(curve));
    }

    /** Returns the splines of a model, or the coordinates of its curve. */
    static List<Spline> splines(Model model) {
        if (model instanceof CurveModel curve) {
            return curve.curve().function().coordinates();
        }
        return model instanceof SplineModel all
                ? all.splines().stream().map(Fitted::function).toList()
                : List.of();
    }

    /** Returns a result, or nothing if the library refuses the data. */
    static <T> Optional<T> unlessRefused(Supplier<T> attempt) {
        try {
            return Optional.of(attempt.get());
        } catch (SplineException e) {
            return Optional.empty();
        }
    }

    static String text(Model model) {
        var out = new ByteArrayOutputStream();
        ModelFiles.write(model, out);
        return out.toString(UTF_8);
    }

    static Model read(String text) {
        return read(text.getBytes(UTF_8));
    }

    static Model read(byte[] bytes) {
        return ModelFiles.read(new ByteArrayInputStream(bytes), "m.json");
    }
}
