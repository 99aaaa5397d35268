package dev.batten.guard.probe;

import static dev.batten.guard.probe.Results.TAMPERED;

import dev.batten.MethodInfo;
import dev.batten.Methods;
import dev.batten.curve.Curve;
import dev.batten.data.Grid;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Fits every line of fits.txt, which must use each method of the catalogue and each of its options. */
public final class FitProbe {
    private static final Pattern KEY = Pattern.compile("[:,]([a-z-]+)=");

    private FitProbe() {}

    public static void main(String[] arguments) throws IOException {
        Setting setting = Setting.of(arguments);
        var results = new Results();
        offer("spline", Methods.catalogue(), results);
        offer("surface", Methods.surfaceCatalogue(), results);
        for (FitCase line : FitCase.all(setting.cases())) {
            Map<String, Object> fits = line.fits();
            if (fits.isEmpty() && setting.isReleased()) {
                throw new IllegalArgumentException("The release refuses all the data of " + line.words());
            }
            fits.forEach((name, fit) -> new Observer(results, name).observe(fit));
            String method = line.kind() + " " + line.spec().split(":", 2)[0];
            results.covered(method);
            KEY.matcher(line.spec()).results().forEach(key -> results.covered(method + ":" + key.group(1)));
        }
        DirectCalls.splines().forEach((name, fit) -> new Observer(results, name).observe(fit));
        DirectCalls.nag(results);
        tamper(setting, results);
        results.write(setting, Methods.class);
    }

    private static void offer(String kind, List<MethodInfo> catalogue, Results results) {
        for (MethodInfo method : catalogue) {
            results.offered(kind + " " + method.name());
            method.options().forEach(option -> results.offered(kind + " " + method.name() + ":" + option.key()));
        }
    }

    /** Moves one number by its last bit. */
    private static void tamper(Setting setting, Results results) {
        double one = setting.tampered(1);
        double[] x = {0, 1};
        results.offered(TAMPERED + "offer");
        new Observer(results, TAMPERED + "sample").observe(Methods.linear().fit(x, new double[] {one, 0}));
        new Observer(results, TAMPERED + "point").observe(Curve.through(new double[][] {{one, 0}, {0, 1}, {0, 2}}));
        new Observer(results, TAMPERED + "height").observe(Methods.bilinear().fit(Grid.of(x, x, new double[] {
            one, 0, 0, 0
        })));
    }
}
