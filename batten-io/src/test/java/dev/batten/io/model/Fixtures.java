package dev.batten.io.model;

import dev.batten.Methods;
import dev.batten.curve.CurveMethod;
import dev.batten.data.Grid;
import dev.batten.data.NdGrid;
import dev.batten.data.Samples;
import dev.batten.data.ScatteredPoints;
import dev.batten.function.BSpline;
import dev.batten.function.Extrapolation;
import dev.batten.function.PiecewisePolynomial;
import dev.batten.function.Spline;
import dev.batten.io.table.TimeEncoding;
import dev.batten.tensor.TensorSpline;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The kept files of version 1, and the recipes that they were made from. */
final class Fixtures {
    static final Path FOLDER = Path.of("src/test/resources/models/v1");

    static final double[] X = {-1, 0.1, 0.7, 2, 3.5, 4, 6.3};
    static final double[] WAVY = {0.3, 1.7, -0.0, -2.2, 0.9, 1.1, 0.1};
    static final double[] CONVEX = {0.1, 0.2, 0.4, 1.3, 4.1, 6.2, 31.7};
    static final double[][] POINTS = {{0, 0}, {2, 0.3}, {2.5, 2}, {1, 1.4}, {-0.5, 2.2}};
    static final Grid GRID = Grid.of(new double[] {0, 1, 2.5, 3, 5}, new double[] {-1, 0.2, 1, 4}, new double[] {
        0.1, 0.4, 0.9, 5.3, 0.3, 0.7, 1.4, 6.1, 1.2, 1.9, 2.8, 8.5, 1.9, 2.6, 3.7, 9.9, 6.4, 7.7, 9.3, 19.2
    });

    private Fixtures() {}

    static List<String> names() {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".json"))
                    .map(name -> name.replace(".json", ""))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String text(String name) {
        try {
            return Files.readString(FOLDER.resolve(name + ".json"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the files that do not exist yet, with the answers of the models as fitted. */
    static void addMissing() throws IOException {
        for (Map.Entry<String, Model> recipe : recipes().entrySet()) {
            Path file = FOLDER.resolve(recipe.getKey() + ".json");
            if (!Files.exists(file)) {
                ModelFiles.save(recipe.getValue(), file);
                Files.writeString(
                        FOLDER.resolve(recipe.getKey() + ".bits"),
                        String.join("\n", Probes.of(recipe.getValue())) + "\n");
            }
        }
    }

    static Map<String, Model> recipes() {
        Map<String, Model> recipes = new TreeMap<>();
        Samples wavy = Samples.of(X, WAVY);
        Samples convex = Samples.of(X, CONVEX);
        recipes.put("polynomial", fit("cubic", wavy, Extrapolation.EXTEND));
        recipes.put("polynomial-confined", fit("pchip", wavy, Extrapolation.LINEAR));
        recipes.put("polynomial-previous", fit("previous", wavy, Extrapolation.CLAMP));
        recipes.put("polynomial-next", fit("next", wavy, Extrapolation.NAN));
        recipes.put("polynomial-quintic", Models.of(pieces(5, 1000)));
        recipes.put("polynomial-scaled", Models.of(pieces(6, 0x1p-200)));
        recipes.put("b-spline", Models.of(BSpline.of(2, new double[] {-3, -2, 0, 1, 1, 2.5, 4, 5, 6, 7}, WAVY)));
        recipes.put("b-spline-pinned", fit("bspline:degree=5", wavy, Extrapolation.PERIODIC));
        recipes.put("tension", fit("tension:sigma=2", wavy, Extrapolation.EXTEND));
        recipes.put("barycentric", fit("polynomial", wavy, Extrapolation.EXTEND));
        recipes.put(
                "barycentric-osculatory",
                fit("polynomial", wavy.withSlopes(CONVEX).withCurvatures(X), Extrapolation.ERROR));
        recipes.put("rational-quadratic", fit("rational-quadratic", wavy, Extrapolation.LINEAR));
        recipes.put("rational-cubic", fit("rational-cubic-c2", convex, Extrapolation.EXTEND));
        recipes.put("rational-adaptive", fit("adaptive-rational", convex, Extrapolation.ERROR));
        recipes.put("manni", fit("manni", wavy, Extrapolation.LINEAR));
        recipes.put("groups", groups());
        recipes.put("curve-open", curve("cubic", false));
        recipes.put("curve-closed", curve("cubic", true));
        for (String spec : List.of("tension", "rational-quadratic", "manni")) {
            recipes.put("curve-closed-" + spec, curve(spec, true));
        }
        for (String spec :
                List.of("bilinear", "bicubic", "bicubic-monotone", "bicubic-smooth:s=0.01", "adaptive-rational")) {
            recipes.put("surface-" + spec.replaceAll(":.*", ""), surface(spec));
        }
        for (String spec : List.of("smooth", "thin-plate", "thin-plate:rho=0.01,kernel=cubic", "linear", "nearest")) {
            recipes.put("scattered-" + spec.replaceAll(":.*=", "-"), scattered(spec));
        }
        recipes.put("tables-linear", tables("linear;nearest;linear;linear"));
        recipes.put("tables-cubic", tables("cubic;cubic;cubic;cubic"));
        recipes.put("tables-mixed", tables("cubic;nearest;cubic;linear"));
        return recipes;
    }

    private static Model fit(String spec, Samples samples, Extrapolation extrapolation) {
        Spline spline = Methods.parse(spec).fit(samples).withExtrapolation(extrapolation);
        return SplineModel.of(Variable.named("x"), List.of(Fitted.of(spline).withMethod(spec)));
    }

    private static Spline pieces(int degree, double unit) {
        double[] x = Arrays.stream(X).map(value -> value * unit).toArray();
        return PiecewisePolynomial.from(
                Methods.parse("bspline:degree=" + degree).fit(x, WAVY));
    }

    private static Model groups() {
        double[] days = Arrays.stream(X).map(day -> 1.6e9 + 86_400 * day).toArray();
        Fitted<Spline> rising = Fitted.of(Methods.pchip().fit(days, CONVEX))
                .withName("Höhe")
                .withGroup("north")
                .withMethod("auto")
                .withChosenMethod("pchip");
        Fitted<Spline> smooth = Fitted.of(Methods.parse("smooth:df=3").fit(days, WAVY))
                .withName("Höhe")
                .withGroup("south")
                .withMethod("smooth:df=3")
                .withStatistics(new TreeMap<>(Map.of("df", 3.0, "gcv", Double.NaN, "rho", Double.POSITIVE_INFINITY)));
        Variable time = Variable.named("time").withTime(TimeEncoding.instant(ZoneOffset.ofHours(1)));
        return SplineModel.of(time, List.of(rising, smooth)).withGroupName("site");
    }

    private static Model curve(String spec, boolean closed) {
        var curve = new CurveMethod()
                .withMethod(Methods.parse(spec))
                .withClosed(closed)
                .fit(POINTS);
        return CurveModel.of(List.of("east", "north"), Fitted.of(curve).withMethod(spec));
    }

    /** The first axis repeats, the second descends over three lines, and the third has one. */
    private static Model tables(String rules) {
        double[][] axes = {{0, 100, 250}, {3, 1.5, 1}, {7}, {-1, 0.2, 1, 4, 4.5}};
        String spec = "tensor:axes=" + rules;
        List<Fitted<TensorSpline>> tables = new ArrayList<>();
        for (double[] column : List.of(WAVY, CONVEX)) {
            double[] values = new double[45];
            Arrays.setAll(values, k -> column[k % column.length] / (1 + k % 4));
            TensorSpline table = Methods.parseTensor(spec)
                    .fit(NdGrid.of(axes, values).withPeriod(0, 360))
                    .withExtrapolation(
                            Extrapolation.PERIODIC, Extrapolation.CLAMP, Extrapolation.ERROR, Extrapolation.LINEAR);
            tables.add(Fitted.of(table).withName("gain " + tables.size()).withMethod(spec));
        }
        Variable day = Variable.named("day").withTime(TimeEncoding.date());
        return TensorModel.of(
                List.of(Variable.named("angle"), Variable.named("load"), Variable.named("mode"), day), tables);
    }

    /** The first four sites lie on a circle, so their triangles are a tie. */
    static Model scattered(String spec) {
        var points = ScatteredPoints.of(
                new double[] {1, 2, 2, 1, 0, 4, 3.5, 0.2, 3},
                new double[] {1, 1, 2, 2, 0.5, 0, 4, 3, 1.7},
                new double[] {3, 4.5, 5, 2, 1, 2.5, 4, 0.5, 5.5});
        return Models.of(Methods.parseScattered(spec).fit(points).withExtrapolation(Extrapolation.CLAMP));
    }

    private static Model surface(String spec) {
        var surface = Methods.parseSurface(spec).fit(GRID).withExtrapolation(Extrapolation.CLAMP);
        return SurfaceModel.of(
                Variable.named("day").withTime(TimeEncoding.date()),
                Variable.named("depth"),
                Fitted.of(surface).withName("salinity").withMethod(spec));
    }
}
