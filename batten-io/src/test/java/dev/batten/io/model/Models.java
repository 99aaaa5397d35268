package dev.batten.io.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batten.function.Spline;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Models to and from text. */
final class Models {
    private Models() {}

    static SplineModel of(Spline spline) {
        return SplineModel.of(Variable.named("x"), List.of(Fitted.of(spline)));
    }

    static String text(Model model) {
        var out = new ByteArrayOutputStream();
        try {
            ModelFiles.write(model, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }

    static Model read(String text) {
        return read(text.getBytes(UTF_8));
    }

    static Model read(byte[] bytes) {
        return ModelFiles.read(new ByteArrayInputStream(bytes), "m.json");
    }
}
