package dev.batten.io.model;

import dev.batten.function.internal.bspline.BasisSpline;
import dev.batten.function.internal.form.FormData;
import dev.batten.function.internal.polynomial.StoredPolynomial;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import tools.jackson.core.JsonGenerator;

/** The field "form": a kind, and that kind's named numbers and lists of numbers. */
final class FormField {
    private static final String FORM = "form";
    private static final String KIND = "kind";

    private FormField() {}

    static void write(JsonGenerator json, FormData data) {
        json.writeObjectPropertyStart(FORM);
        json.writeStringProperty(KIND, data.kind());
        if (data.kind().equals(StoredPolynomial.KIND)) {
            PPolyLayout.write(json, data);
        } else {
            Map<String, String> names = namesInFile(data.kind());
            data.scalars().forEach((name, value) -> JsonOutput.number(json, names.getOrDefault(name, name), value));
            data.arrays().forEach((name, values) -> JsonOutput.numbers(json, names.getOrDefault(name, name), values));
        }
        json.writeEndObject();
    }

    static <F> F read(JsonValue owner, Function<FormData, F> restore) {
        JsonValue form = owner.get(FORM);
        String kind = form.get(KIND).text();
        FormData data = kind.equals(StoredPolynomial.KIND) ? PPolyLayout.read(form) : named(kind, form);
        return form.place.locate(() -> restore.apply(data));
    }

    private static FormData named(String kind, JsonValue form) {
        var data = new FormData(kind);
        form.fields().forEach((name, field) -> {
            if (!name.equals(KIND)) {
                put(data, name, field);
            }
        });
        namesInFile(kind).forEach((name, inFile) -> put(data, name, form.get(inFile)));
        return data;
    }

    private static void put(FormData data, String name, JsonValue field) {
        if (field.isList()) {
            data.put(name, field.numbers());
        } else {
            data.put(name, field.number());
        }
    }

    /** Returns the names that a file takes from SciPy, by the form's own. */
    private static Map<String, String> namesInFile(String kind) {
        return kind.equals(BasisSpline.KIND)
                ? new TreeMap<>(Map.of("degree", "k", "knots", "t", "coefficients", "c"))
                : Map.of();
    }
}
