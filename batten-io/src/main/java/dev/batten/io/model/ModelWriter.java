package dev.batten.io.model;

import dev.batten.curve.Curve;
import dev.batten.function.Spline;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.function.internal.store.StoredSplines;
import dev.batten.io.table.TimeEncoding;
import dev.batten.series.internal.fit.Translation;
import dev.batten.smooth.ErrorBand;
import dev.batten.smooth.internal.band.VariancePieces;
import dev.batten.surface.Surface;
import dev.batten.surface.internal.store.StoredSurfaces;
import dev.batten.tensor.TensorSpline;
import dev.batten.tensor.internal.store.StoredTables;
import java.time.ZoneOffset;
import tools.jackson.core.JsonGenerator;

/** Writes the fields of a model file, which {@link ModelReader} reads. */
final class ModelWriter {
    static final String FORMAT = "batten-model";
    static final String BAND = "error-band";

    /** Version 2 adds a spline's origin. A model that needs none is written in version 1, which every release reads. */
    static final int VERSION = 2;

    private final JsonGenerator json;

    ModelWriter(JsonGenerator json) {
        this.json = json;
    }

    void write(Model model) {
        json.writeStartObject();
        json.writeStringProperty("format", FORMAT);
        boolean origins =
                model instanceof SplineModel all && all.splines().stream().anyMatch(one -> needsOrigin(all.x(), one));
        json.writeNumberProperty("version", origins ? VERSION : 1);
        if (model instanceof SplineModel splines) {
            splines(splines, origins);
        } else if (model instanceof CurveModel curve) {
            curve(curve);
        } else if (model instanceof TensorModel tensors) {
            tensors(tensors);
        } else {
            surface((SurfaceModel) model);
        }
        json.writeEndObject();
    }

    private static boolean needsOrigin(Variable x, Fitted<Spline> fitted) {
        return fitted.origin().signum() != 0
                && (x.time().isEmpty() || !Translation.isExact(fitted.functionFromOrigin(), fitted.origin()));
    }

    private void splines(SplineModel model, boolean origins) {
        json.writeStringProperty("type", "splines");
        variable("x", model.x());
        model.groupName().ifPresent(name -> json.writeStringProperty("group-name", name));
        json.writeArrayPropertyStart("splines");
        for (Fitted<Spline> fitted : model.splines()) {
            json.writeStartObject();
            description(fitted);
            if (origins) {
                // As text, since most readers of JSON would round a number to a double.
                json.writeStringProperty("origin", fitted.origin().toPlainString());
            }
            spline(origins ? fitted.functionFromOrigin() : fitted.function());
            ErrorBand band = fitted.band().orElse(null);
            if (band != null) {
                json.writeObjectPropertyStart(BAND);
                FormField.write(
                        json,
                        VariancePieces.store(
                                origins
                                        ? VariancePieces.moved(
                                                band, fitted.origin().negate())
                                        : band));
                json.writeEndObject();
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void curve(CurveModel model) {
        Curve curve = model.curve().function();
        json.writeStringProperty("type", "curve");
        json.writeObjectPropertyStart("curve");
        description(model.curve());
        json.writeBooleanProperty("closed", curve.isClosed());
        json.writeArrayPropertyStart("coordinates");
        for (int i = 0; i < curve.dimension(); i++) {
            json.writeStartObject();
            json.writeStringProperty("name", model.coordinateNames().get(i));
            spline(curve.coordinates().get(i));
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void surface(SurfaceModel model) {
        Surface surface = model.surface().function();
        json.writeStringProperty("type", "surface");
        variable("x", model.x());
        variable("y", model.y());
        json.writeObjectPropertyStart("surface");
        description(model.surface());
        json.writeStringProperty("extrapolation", SpecWriter.word(surface.extrapolation()));
        FormField.write(json, StoredSurfaces.store(surface));
        json.writeEndObject();
    }

    private void tensors(TensorModel model) {
        json.writeStringProperty("type", "tensors");
        json.writeArrayPropertyStart("axes");
        model.axes().forEach(this::variable);
        json.writeEndArray();
        json.writeArrayPropertyStart("tensors");
        for (Fitted<TensorSpline> fitted : model.tensors()) {
            TensorSpline table = fitted.function();
            json.writeStartObject();
            description(fitted);
            json.writeArrayPropertyStart("extrapolation");
            for (int axis = 0; axis < table.dimension(); axis++) {
                json.writeString(SpecWriter.word(table.extrapolation(axis)));
            }
            json.writeEndArray();
            FormField.write(json, StoredTables.store(table));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void spline(Spline spline) {
        json.writeStringProperty("extrapolation", SpecWriter.word(spline.extrapolation()));
        FormField.write(json, StoredSplines.store(spline));
    }

    private void variable(String field, Variable variable) {
        json.writeName(field);
        variable(variable);
    }

    private void variable(Variable variable) {
        json.writeStartObject();
        json.writeStringProperty("name", variable.name());
        variable.time().ifPresent(time -> json.writeStringProperty("time", TimeSpelling.of(time)));
        variable.time()
                .map(TimeEncoding::zone)
                .filter(zone -> !(zone instanceof ZoneOffset))
                .ifPresent(zone -> json.writeStringProperty("zone", zone.getId()));
        json.writeEndObject();
    }

    private void description(Fitted<?> fitted) {
        json.writeStringProperty("name", fitted.name());
        fitted.group().ifPresent(group -> json.writeStringProperty("group", group));
        fitted.method().ifPresent(spec -> json.writeStringProperty("method", spec));
        fitted.chosenMethod().ifPresent(spec -> json.writeStringProperty("chosen-method", spec));
        if (!fitted.statistics().isEmpty()) {
            json.writeObjectPropertyStart("statistics");
            fitted.statistics().forEach((name, value) -> JsonOutput.number(json, name, value));
            json.writeEndObject();
        }
    }
}
