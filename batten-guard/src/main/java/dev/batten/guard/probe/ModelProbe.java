package dev.batten.guard.probe;

import static dev.batten.guard.probe.Results.TAMPERED;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batten.Methods;
import dev.batten.curve.Curve;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.io.model.CurveModel;
import dev.batten.io.model.Fitted;
import dev.batten.io.model.Model;
import dev.batten.io.model.ModelFiles;
import dev.batten.io.model.SplineModel;
import dev.batten.io.model.SurfaceModel;
import dev.batten.io.model.Variable;
import dev.batten.io.table.TimeEncoding;
import dev.batten.smooth.SmoothingFit;
import dev.batten.surface.Surface;
import dev.batten.surface.SurfaceFit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Has the release save each fit as a model file, and both builds read those same files. */
public final class ModelProbe {
    private static final Pattern KIND = Pattern.compile("\"kind\": ?\"([^\"]+)\"");

    private final Results results = new Results();

    private ModelProbe() {}

    public static void main(String[] arguments) throws IOException {
        Setting setting = Setting.of(arguments);
        if (setting.isReleased()) {
            saveAll(setting);
        }
        new ModelProbe().readAll(setting);
    }

    private static void saveAll(Setting setting) throws IOException {
        Map<String, Object> fits = new LinkedHashMap<>(DirectCalls.splines());
        for (FitCase line : FitCase.all(setting.cases())) {
            fits.putAll(line.fits());
        }
        fits.forEach((name, fit) -> save(fit, file(name)));

        Spline line = Methods.linear().fit(new double[] {0, 1}, new double[] {0.375, 0});
        ModelFiles.save(line, file(TAMPERED + "model"));
        Surface surface =
                Methods.bicubic().fit(SeededData.grids().values().iterator().next());
        for (Extrapolation mode : Extrapolation.values()) {
            save(line.withExtrapolation(mode), file("spline with " + mode));
            save(surface.withExtrapolation(mode), file("surface with " + mode));
        }
        Fitted<Spline> north = Fitted.of(line)
                .withName("Höhe \"m\"")
                .withGroup("north")
                .withMethod("auto")
                .withChosenMethod("linear")
                .withStatistics(Map.of("rss", 0.1, "df", 2.0));
        List<TimeEncoding> times =
                List.of(TimeEncoding.date(), TimeEncoding.localDateTime(), TimeEncoding.instant(ZoneOffset.ofHours(2)));
        for (int i = 0; i < times.size(); i++) {
            Variable x = Variable.named("time").withTime(times.get(i));
            ModelFiles.save(
                    SplineModel.of(x, List.of(north, north.withGroup("south"))).withGroupName("site"),
                    file("groups over time " + i));
        }
    }

    private static void save(Object fit, Path file) {
        if (fit instanceof Spline spline) {
            ModelFiles.save(spline, file);
        } else if (fit instanceof SmoothingFit smoothed) {
            ModelFiles.save(smoothed.spline(), file);
        } else if (fit instanceof Curve curve) {
            ModelFiles.save(curve, file);
        } else {
            ModelFiles.save(fit instanceof SurfaceFit smoothed ? smoothed.surface() : (Surface) fit, file);
        }
    }

    private static Path file(String name) {
        return Path.of(URLEncoder.encode(name, UTF_8));
    }

    private void readAll(Setting setting) throws IOException {
        results.offered(TAMPERED + "offer");
        setting.cases().lines("forms.txt").forEach(kind -> results.offered("form " + kind));
        try (Stream<Path> files = Files.list(setting.saved())) {
            for (Path file : files.sorted().toList()) {
                String name = URLDecoder.decode(file.getFileName().toString(), UTF_8);
                String json = Files.readString(file);
                KIND.matcher(json).results().forEach(kind -> results.covered("form " + kind.group(1)));
                if (name.startsWith(TAMPERED) && !setting.isReleased()) {
                    json = json.replace("0.375", "0.3750000000000001");
                }
                observe(name, ModelFiles.read(new ByteArrayInputStream(json.getBytes(UTF_8)), name));
            }
        }
        results.write(setting, ModelFiles.class);
    }

    private void observe(String name, Model model) {
        if (model instanceof SplineModel splines) {
            results.put(
                    name + ": variables",
                    describe(splines.x()),
                    splines.groupName(),
                    splines.splines().size());
            for (Fitted<Spline> spline : splines.splines()) {
                observe(name + spline.group().map(group -> ", " + group).orElse(""), spline);
            }
        } else if (model instanceof CurveModel curve) {
            results.put(name + ": variables", curve.coordinateNames());
            observe(name, curve.curve());
        } else {
            SurfaceModel surface = (SurfaceModel) model;
            results.put(name + ": variables", describe(surface.x()), describe(surface.y()));
            observe(name, surface.surface());
        }
    }

    private void observe(String name, Fitted<?> fit) {
        results.put(name + ": record", fit.name(), fit.method(), fit.chosenMethod(), new TreeMap<>(fit.statistics()));
        new Observer(results, name).observe(fit.function());
    }

    private static String describe(Variable variable) {
        return variable.name()
                + variable.time().map(time -> " " + time.format(86_400)).orElse("");
    }
}
