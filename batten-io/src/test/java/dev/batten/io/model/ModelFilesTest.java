package dev.batten.io.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batten.Methods;
import dev.batten.curve.Curve;
import dev.batten.data.Grid;
import dev.batten.data.NdGrid;
import dev.batten.data.SplineException;
import dev.batten.function.Extrapolation;
import dev.batten.function.PiecewisePolynomial;
import dev.batten.function.Spline;
import dev.batten.io.table.TimeEncoding;
import dev.batten.surface.Surface;
import dev.batten.tensor.TensorSpline;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFilesTest {
    private static final Spline SPLINE = Methods.pchip().fit(new double[] {0, 1, 3}, new double[] {0.1, 0.7, 0.8});
    private static final String TEXT = Models.text(Models.of(SPLINE));

    @Test
    void aSplineIsSavedAndLoadedInTwoLines(@TempDir Path folder) {
        ModelFiles.save(SPLINE.withExtrapolation(Extrapolation.LINEAR), folder.resolve("m.json"));
        Spline loaded = ModelFiles.loadSpline(folder.resolve("m.json"));

        assertThat(loaded.value(2.2)).isEqualTo(SPLINE.value(2.2));
        assertThat(loaded.extrapolation()).isEqualTo(Extrapolation.LINEAR);
        assertThat(loaded).isInstanceOf(PiecewisePolynomial.class);
    }

    @Test
    void soAreACurveAndASurface(@TempDir Path folder) {
        Path file = folder.resolve("m.json");
        Curve curve = Curve.through(new double[][] {{0, 0}, {1, 2}, {3, 1}});
        ModelFiles.save(curve, file);
        assertThat(ModelFiles.loadCurve(file).pointAtLength(2)).isEqualTo(curve.pointAtLength(2));
        assertThat(((CurveModel) ModelFiles.load(file)).coordinateNames()).containsExactly("x1", "x2");
        assertThatThrownBy(() -> ModelFiles.loadSurface(file)).hasMessageContaining("holds a curve, not a surface");

        double[] lines = {0, 1};
        Surface surface = Methods.bilinear().fit(Grid.of(lines, lines, new double[] {1, 2, 3, 5}));
        ModelFiles.save(surface.withExtrapolation(Extrapolation.CLAMP), file);
        assertThat(ModelFiles.loadSurface(file).value(0.3, 7)).isEqualTo(surface.value(0.3, 1));
        assertThatThrownBy(() -> ModelFiles.loadCurve(file)).hasMessageContaining("holds a surface, not a curve");
    }

    @Test
    void soIsALookupTable(@TempDir Path folder) {
        Path file = folder.resolve("m.json");
        TensorSpline table =
                Methods.tensor().fit(NdGrid.of(new double[][] {{0, 1}, {2, 4}}, new double[] {1, 2, 3, 5}));
        ModelFiles.save(table.withExtrapolation(Extrapolation.CLAMP, Extrapolation.ERROR), file);

        assertThat(ModelFiles.loadTensor(file).value(7, 3)).isEqualTo(4);
        assertThatThrownBy(() -> ModelFiles.loadTensor(file).value(0, 5)).hasMessageStartingWith("x2 = 5.0 is outside");
        assertThatThrownBy(() -> ModelFiles.loadSurface(file)).hasMessageContaining("holds 1 lookup table, not");
        assertThatThrownBy(() -> TensorModel.of(List.of(Variable.named("x")), List.of(Fitted.of(table))))
                .hasMessageContaining("Give a variable for each axis");
    }

    @Test
    void aMissingFileOrFolderIsNamed(@TempDir Path folder) {
        Path file = folder.resolve("none").resolve("m.json");
        assertThatThrownBy(() -> ModelFiles.load(file))
                .isInstanceOf(SplineException.class)
                .hasMessageStartingWith(file + ": There is no such file.");
        assertThatThrownBy(() -> ModelFiles.save(SPLINE, file))
                .isInstanceOf(SplineException.class)
                .hasMessageStartingWith("Cannot write to " + file + ": its directory does not exist.");
    }

    @Test
    void polynomialPiecesAreWrittenAsPPolyTakesThem() {
        Spline spline = PiecewisePolynomial.of(new double[] {0, 1, 3}, new double[][] {{1, 2, 3}, {6, 5, -0.0}});
        assertThat(Models.text(Models.of(spline))).isEqualTo("""
                {
                  "format": "batten-model",
                  "version": 1,
                  "type": "splines",
                  "x": {
                    "name": "x"
                  },
                  "splines": [{
                    "name": "y",
                    "extrapolation": "error",
                    "form": {
                      "kind": "polynomial",
                      "continuity": -1,
                      "confined": false,
                      "left-continuous": false,
                      "scale-exponent": 0,
                      "last-value": 16.0,
                      "x": [0.0, 1.0, 3.0],
                      "c": [[3.0, -0.0], [2.0, 5.0], [1.0, 6.0]]
                    }
                  }]
                }
                """);
    }

    @Test
    void namesGroupsMethodsAndStatisticsComeBack() {
        String awkward = "µ \"q\" \\ \n\0 😀 " + (char) 0xD800 + " </script>";
        Map<String, Double> statistics = new LinkedHashMap<>(Map.of("χ² 😀", 0.1));
        statistics.put("gcv", Double.NaN);
        statistics.put("rho", Double.POSITIVE_INFINITY);
        statistics.put("low", Double.NEGATIVE_INFINITY);
        statistics.put("rss", -0.0);
        Variable x = Variable.named(awkward).withTime(TimeEncoding.instant(ZoneOffset.ofHours(-3)));
        Fitted<Spline> first = Fitted.of(SPLINE)
                .withName("NaN")
                .withGroup(awkward)
                .withMethod("auto")
                .withChosenMethod("pchip")
                .withStatistics(statistics);
        String text =
                Models.text(SplineModel.of(x, List.of(first, Fitted.of(SPLINE).withGroup("")))
                        .withGroupName("site"));

        var model = (SplineModel) Models.read(text);

        assertThat(text).matches("\\p{ASCII}*").contains("\"gcv\": \"NaN\"", "\"low\": \"-Infinity\"");
        assertThat(model.x()).isEqualTo(x);
        assertThat(model.groupName()).contains("site");
        Fitted<Spline> read = model.splines().get(0);
        assertThat(read.name()).isEqualTo("NaN");
        assertThat(read.group()).contains(awkward);
        assertThat(read.method()).contains("auto");
        assertThat(read.chosenMethod()).contains("pchip");
        assertThat(read.statistics()).containsExactlyEntriesOf(statistics);
        assertThat(model.splines().get(1).group()).contains("");
        assertThat(model.splines().get(1).method()).isEmpty();
    }

    @Test
    void aFileThatAnotherToolRewroteIsTheSameModel() throws IOException {
        String rewritten = """
                \r\n\t{"notes":[1,{"a":null},"b"],"splines":[{"extrapolation":"error","form":{"c":[[-0,1e0],[2,100E-2]],
                "confined":false,"continuity":-1.0,"kind":"polynomial","last-value":3,"left-continuous":false,
                "scale-exponent":0,"x":[0,1,3]},"group":null,"name":"\\u0079"}],"type":"splines","version":1.0,
                "x":{"name":"x"},"format":"batten-model"}""";
        Spline spline = PiecewisePolynomial.of(new double[] {0, 1, 3}, new double[][] {{2, -0.0}, {1, 1}});

        assertThat(ModelFiles.isModel(rewritten.getBytes(UTF_8))).isTrue();
        assertThat(Models.text(Models.read(rewritten))).isEqualTo(Models.text(Models.of(spline)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyUnicodeEncodingIsRecognisedAndRead(String encoding) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            byte[] bytes = (mark + TEXT).getBytes(Charset.forName(encoding));
            assertThat(ModelFiles.isModel(bytes)).isTrue();
            assertThat(Models.text(Models.read(bytes))).isEqualTo(TEXT);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " \n", "x,y\n1,2", "{x},{y}\n1,2", "{\"a\",\"b\"}\n1,2", "\"format\": 1", "{},y\n1,2"})
    void aTableIsNoModel(String table) throws IOException {
        assertThat(ModelFiles.isModel(table.getBytes(UTF_8))).isFalse();
    }

    @Test
    void aModelCutAnywhereIsRecognisedAndRefused() throws IOException {
        for (int length = 1; length < TEXT.strip().length(); length++) {
            byte[] cut = TEXT.substring(0, length).getBytes(UTF_8);
            assertThat(ModelFiles.isModel(cut)).isTrue();
            assertThatThrownBy(() -> Models.read(cut))
                    .isInstanceOf(SplineException.class)
                    .hasMessageStartingWith("m.json, line ");
        }
    }

    @Test
    void aFailingStreamIsNotTakenForDamage() {
        var failure = new IOException("disk");
        var in = new InputStream() {
            @Override
            public int read() throws IOException {
                throw failure;
            }

            @Override
            public int read(byte[] bytes, int from, int length) throws IOException {
                throw failure;
            }
        };
        var out = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw failure;
            }
        };
        assertThatThrownBy(() -> ModelFiles.read(in, "in"))
                .hasMessageStartingWith("in: It cannot be read (disk)")
                .hasCause(failure);
        assertThatThrownBy(() -> ModelFiles.write(Models.of(SPLINE), out))
                .isInstanceOf(SplineException.class)
                .hasCause(failure);
    }

    @Test
    void oneSplineIsNotPickedFromSeveral(@TempDir Path folder) {
        Path file = folder.resolve("m.json");
        ModelFiles.save(SplineModel.of(Variable.named("x"), List.of(Fitted.of(SPLINE), Fitted.of(SPLINE))), file);
        assertThatThrownBy(() -> ModelFiles.loadSpline(file)).hasMessageContaining("holds 2 splines, not one spline");
    }

    @Test
    void badArgumentsGetTheLibrarysException() {
        Variable x = Variable.named("x");
        Fitted<Spline> plain = Fitted.of(SPLINE);
        List<ThrowingCallable> calls = List.of(
                () -> ModelFiles.save(SPLINE, null),
                () -> ModelFiles.load(null),
                () -> ModelFiles.isModel(null),
                () -> Fitted.of((Spline) null),
                () -> plain.withName(null),
                () -> plain.withFunction(null),
                () -> plain.withStatistics(Map.of(String.valueOf((char) 0xD800), 1.0)),
                () -> plain.withName("a".repeat(ModelLimits.TEXT_LENGTH + 1)),
                () -> SplineModel.of(x, List.of()),
                () -> SplineModel.of(x, List.of(plain, plain.withGroup("a"))),
                () -> SplineModel.of(x, List.of(plain)).withGroupName("site"));
        calls.forEach(call -> assertThatThrownBy(call).isInstanceOf(SplineException.class));
    }

    @Test
    void timeEncodingsKeepTheirSpelling() {
        Map.of(
                        "date",
                        TimeEncoding.date(),
                        "local-date-time",
                        TimeEncoding.localDateTime(),
                        "instant:+01:00",
                        TimeEncoding.instant(ZoneOffset.ofHours(1)))
                .forEach((text, time) -> {
                    assertThat(TimeSpelling.of(time)).isEqualTo(text);
                    assertThat(TimeSpelling.read(text)).isEqualTo(time);
                });
    }
}
