package dev.batten.io.model;

import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.function.internal.StoredSplines;
import java.util.Locale;
import tools.jackson.core.JsonGenerator;

/** Writes the fields of a model file, which {@link ModelReader} reads. */
final class ModelWriter {
    static final String FORMAT = "batten-model";
    static final int VERSION = 1;

    private final JsonGenerator json;

    ModelWriter(JsonGenerator json) {
        this.json = json;
    }

    static String word(Extrapolation extrapolation) {
        return extrapolation.name().toLowerCase(Locale.ROOT);
    }

    void write(Model model) {
        json.writeStartObject();
        json.writeStringProperty("format", FORMAT);
        json.writeNumberProperty("version", VERSION);
        if (model instanceof SplineModel splines) {
            splines(splines);
        }
        json.writeEndObject();
    }

    private void splines(SplineModel model) {
        json.writeStringProperty("type", "splines");
        variable("x", model.x());
        model.groupName().ifPresent(name -> json.writeStringProperty("group-name", name));
        json.writeArrayPropertyStart("splines");
        for (Fitted<Spline> fitted : model.splines()) {
            json.writeStartObject();
            description(fitted);
            spline(fitted.function());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void spline(Spline spline) {
        json.writeStringProperty("extrapolation", word(spline.extrapolation()));
        Forms.write(json, StoredSplines.store(spline));
    }

    private void variable(String field, Variable variable) {
        json.writeObjectPropertyStart(field);
        json.writeStringProperty("name", variable.name());
        variable.time().ifPresent(time -> json.writeStringProperty("time", time.spec()));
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
