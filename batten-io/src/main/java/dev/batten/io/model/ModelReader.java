package dev.batten.io.model;

import dev.batten.curve.Curve;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.function.internal.store.StoredSplines;
import dev.batten.io.table.TimeEncoding;
import dev.batten.smooth.internal.band.VariancePieces;
import dev.batten.surface.Surface;
import dev.batten.surface.internal.store.StoredSurfaces;
import dev.batten.tensor.TensorSpline;
import dev.batten.tensor.internal.store.StoredTables;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives meaning to the fields that {@link ModelWriter} writes. Fields that it does not know are passed over. */
final class ModelReader {
    private ModelReader() {}

    static Model read(JsonValue root) {
        if (!root.isObject()
                || root.find("format")
                        .filter(format -> format.isText(ModelWriter.FORMAT))
                        .isEmpty()) {
            throw root.place.refusal("This JSON is not a Batten model: it lacks \"format\": \"" + ModelWriter.FORMAT
                    + "\". Give a file that Batten saved.");
        }
        JsonValue version = root.get("version");
        int number = version.integer(1, Integer.MAX_VALUE);
        if (number > ModelWriter.VERSION) {
            throw version.place.refusal("This model has version " + number + ", but this Batten reads up to version "
                    + ModelWriter.VERSION + ". Use a newer Batten.");
        }
        JsonValue type = root.get("type");
        return switch (type.text()) {
            case "splines" -> splines(root, number);
            case "curve" -> curve(root.get("curve"));
            case "surface" -> surface(root);
            case "tensors" -> tensors(root);
            default ->
                throw type.place.refusal(type + " is not a type of model that this Batten knows. Use a newer Batten,"
                        + " or restore the file from a copy.");
        };
    }

    private static SplineModel splines(JsonValue root, int version) {
        Variable x = variable(root.get("x"));
        JsonValue list = root.get("splines");
        List<Fitted<Spline>> splines =
                list.items().stream().map(item -> anchored(item, version)).toList();
        SplineModel model = list.place.locate(() -> SplineModel.of(x, splines));
        if (model.groupName().isEmpty() && root.find("group-name").isEmpty()) {
            return model;
        }
        JsonValue groupName = root.get("group-name");
        String name = groupName.text();
        return groupName.place.locate(() -> model.withGroupName(name));
    }

    /** In version 1 a field of the name "origin" is the user's own note. */
    private static Fitted<Spline> anchored(JsonValue node, int version) {
        Fitted<Spline> fitted = described(node, spline(node));
        if (version == 1) {
            return banded(node, fitted);
        }
        JsonValue origin = node.get("origin");
        if (!origin.text().matches("-?\\d{1,30}(\\.\\d{1,30})?")) {
            throw origin.place.damaged(origin + " is not a decimal such as \"1704067200.001\".");
        }
        return banded(node, fitted.from(new BigDecimal(origin.text())));
    }

    /** A field of the band's name that holds no form is the user's own note. */
    private static Fitted<Spline> banded(JsonValue node, Fitted<Spline> fitted) {
        return node.find(ModelWriter.BAND)
                .filter(band -> band.isObject() && band.find("form").isPresent())
                .map(band -> FormField.read(band, VariancePieces::restore))
                .map(band -> fitted.withBand(VariancePieces.moved(band, fitted.origin())))
                .orElse(fitted);
    }

    private static CurveModel curve(JsonValue node) {
        JsonValue list = node.get("coordinates");
        List<Spline> coordinates =
                list.items().stream().map(ModelReader::spline).toList();
        Curve curve = list.place.locate(() -> Curve.of(coordinates));
        JsonValue closed = node.get("closed");
        if (closed.flag() != curve.isClosed()) {
            throw closed.place.damaged("A curve is closed when all its coordinates are periodic, and only then.");
        }
        List<String> names =
                list.items().stream().map(item -> item.get("name").text()).toList();
        return CurveModel.of(names, described(node, curve));
    }

    private static SurfaceModel surface(JsonValue root) {
        JsonValue node = root.get("surface");
        Extrapolation extrapolation = extrapolation(node.get("extrapolation"));
        Surface surface =
                FormField.read(node, data -> StoredSurfaces.restore(data).withExtrapolation(extrapolation));
        return SurfaceModel.of(variable(root.get("x")), variable(root.get("y")), described(node, surface));
    }

    private static TensorModel tensors(JsonValue root) {
        List<Variable> axes =
                root.get("axes").items().stream().map(ModelReader::variable).toList();
        List<String> names = axes.stream().map(Variable::name).toList();
        JsonValue list = root.get("tensors");
        List<Fitted<TensorSpline>> tensors = list.items().stream()
                .map(item -> described(item, table(item, names)))
                .toList();
        return list.place.locate(() -> TensorModel.of(axes, tensors));
    }

    private static TensorSpline table(JsonValue node, List<String> names) {
        TensorSpline table = FormField.read(node, data -> StoredTables.restore(data, names));
        JsonValue list = node.get("extrapolation");
        Extrapolation[] extrapolations =
                list.items().stream().map(ModelReader::extrapolation).toArray(Extrapolation[]::new);
        return list.place.locate(() -> table.withExtrapolation(extrapolations));
    }

    private static Spline spline(JsonValue node) {
        return FormField.read(node, StoredSplines::restore).withExtrapolation(extrapolation(node.get("extrapolation")));
    }

    private static Extrapolation extrapolation(JsonValue node) {
        List<String> words = new ArrayList<>();
        for (Extrapolation extrapolation : Extrapolation.values()) {
            if (SpecWriter.word(extrapolation).equals(node.text())) {
                return extrapolation;
            }
            words.add(SpecWriter.word(extrapolation));
        }
        throw node.place.refusal(node + " is not an extrapolation. Use one of " + String.join(", ", words) + ".");
    }

    private static Variable variable(JsonValue node) {
        Variable variable = Variable.named(node.get("name").text());
        Optional<JsonValue> time = node.find("time");
        if (time.isEmpty()) {
            return variable;
        }
        String text = time.get().text();
        Variable timed = variable.withTime(time.get().place.locate(() -> TimeSpelling.read(text)));
        // A "zone" that names none may be the user's own note, and the instants hold without it.
        return node.find("zone")
                .flatMap(zone -> ZoneId.getAvailableZoneIds().stream()
                        .filter(zone::isText)
                        .findFirst())
                .filter(zone -> timed.time().orElseThrow().offset().isPresent())
                .map(zone -> timed.withTime(TimeEncoding.instant(ZoneId.of(zone))))
                .orElse(timed);
    }

    private static <F> Fitted<F> described(JsonValue node, F function) {
        Map<String, Double> statistics = new LinkedHashMap<>();
        node.find("statistics")
                .ifPresent(all -> all.fields().forEach((name, value) -> statistics.put(name, value.number())));
        Fitted<F> named = Fitted.named(function, node.get("name").text());
        Fitted<F> fitted = node.place.locate(() -> named.withStatistics(statistics));
        fitted = node.find("group").map(JsonValue::text).map(fitted::withGroup).orElse(fitted);
        fitted =
                node.find("method").map(JsonValue::text).map(fitted::withMethod).orElse(fitted);
        return node.find("chosen-method")
                .map(JsonValue::text)
                .map(fitted::withChosenMethod)
                .orElse(fitted);
    }
}
