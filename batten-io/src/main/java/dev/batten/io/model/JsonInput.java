package dev.batten.io.model;

import dev.batten.data.SplineException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;

/**
 * Parses a stream into {@link JsonValue}s, with the numbers going straight into arrays. Meaning is given afterwards, since
 * the version may be the last field.
 */
final class JsonInput {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(ModelLimits.DEPTH)
                    .maxNumberLength(ModelLimits.NUMBER_LENGTH)
                    .maxStringLength(ModelLimits.TEXT_LENGTH)
                    .maxNameLength(6 * ModelLimits.TEXT_LENGTH) // counted in bytes
                    .maxDocumentLength(-1)
                    .maxTokenCount(-1)
                    .build())
            .build();

    private final JsonParser parser;

    private JsonInput(JsonParser parser) {
        this.parser = parser;
    }

    static JsonValue read(InputStream in, String source) throws IOException {
        TokenStreamLocation reached = TokenStreamLocation.NA;
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), in)) {
            try {
                return new JsonInput(parser).document(source);
            } finally {
                reached = parser.currentLocation();
            }
        } catch (JacksonException e) {
            if (e instanceof JacksonIOException
                    && e.getCause() instanceof IOException failure
                    && !(failure instanceof CharConversionException)) {
                throw failure;
            }
            TokenStreamLocation at = e.getLocation() == null ? reached : e.getLocation();
            throw (SplineException) new JsonPlace(null, source, at.getLineNr(), at.getColumnNr())
                    .damaged(problem(e))
                    .initCause(e);
        }
    }

    private static String problem(JacksonException e) {
        String message = String.valueOf(e.getOriginalMessage());
        if (e instanceof StreamConstraintsException) {
            return "The JSON is beyond the limits of a model file: " + ModelLimits.DEPTH + " levels of nesting, "
                    + ModelLimits.NUMBER_LENGTH + " digits in a number and " + ModelLimits.TEXT_LENGTH
                    + " characters in a text.";
        } else if (e instanceof UnexpectedEndOfInputException || message.startsWith("Unexpected end-of-input")) {
            return "The file ends in the middle of the model.";
        }
        // The rest of the parser's message is advice for programmers.
        return "This is not valid JSON (" + message.split(": | \\(for | \\(start | in `|\n", 2)[0] + ").";
    }

    private JsonValue document(String source) {
        JsonToken first = parser.nextToken();
        if (first == null) {
            throw new JsonPlace(null, source, 0, 0).damaged("The file is empty.");
        }
        JsonValue root = value(first, here(null, source));
        if (parser.nextToken() != null) {
            throw here(null, source).damaged("More text follows the end of the model.");
        }
        return root;
    }

    private JsonValue value(JsonToken token, JsonPlace place) {
        Object value = switch (token) {
            case START_OBJECT -> fields(place);
            case START_ARRAY -> list(place);
            case VALUE_STRING -> parser.getString();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(token);
            case VALUE_TRUE, VALUE_FALSE -> token == JsonToken.VALUE_TRUE;
            default -> JsonValue.Nothing.NULL;
        };
        return new JsonValue(place, value);
    }

    private JsonValue.Fields fields(JsonPlace place) {
        Map<String, JsonValue> fields = new LinkedHashMap<>();
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            JsonValue field = value(parser.nextToken(), here(place, name));
            if (fields.put(name, field) != null) {
                throw field.place.damaged("This field is given twice.");
            }
        }
        return new JsonValue.Fields(fields);
    }

    private Object list(JsonPlace place) {
        double[] numbers = new double[8];
        int count = 0;
        JsonToken token = parser.nextToken();
        for (; isNumber(token); token = parser.nextToken()) {
            if (count == ModelLimits.LIST_LENGTH) {
                throw place.damaged("This list has more than " + ModelLimits.LIST_LENGTH + " numbers.");
            } else if (count == numbers.length) {
                numbers = Arrays.copyOf(numbers, (int) Math.min(ModelLimits.LIST_LENGTH, count + count / 2L));
            }
            numbers[count++] = number(token);
        }
        if (token == JsonToken.END_ARRAY) {
            return Arrays.copyOf(numbers, count);
        }
        List<JsonValue> items = new ArrayList<>();
        for (; token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            items.add(value(token, here(place, count + items.size())));
        }
        return new JsonValue.Items(items, count);
    }

    private boolean isNumber(JsonToken token) {
        return token.isNumeric()
                || (token == JsonToken.VALUE_STRING
                        && JsonValue.nonFinite(parser.getString()).isPresent());
    }

    private double number(JsonToken token) {
        // Some tools rewrite -0.0 as -0, which has no sign when it is read as an integer.
        return token == JsonToken.VALUE_NUMBER_FLOAT ? parser.getDoubleValue() : Double.parseDouble(parser.getString());
    }

    private JsonPlace here(@Nullable JsonPlace parent, Object step) {
        TokenStreamLocation at = parser.currentTokenLocation();
        return new JsonPlace(parent, step, at.getLineNr(), at.getColumnNr());
    }
}
