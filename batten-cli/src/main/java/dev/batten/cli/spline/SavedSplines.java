package dev.batten.cli.spline;

import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.console.Reporter;
import dev.batten.cli.flag.FlagValue;
import dev.batten.cli.message.Failure;
import dev.batten.cli.message.Words;
import dev.batten.cli.request.FitRequest;
import dev.batten.cli.request.MethodOptions;
import dev.batten.cli.request.TimeOptions;
import dev.batten.function.Spline;
import dev.batten.io.model.Fitted;
import dev.batten.io.model.SplineModel;
import dev.batten.io.table.internal.Messages;
import dev.batten.series.internal.axis.AxisKind;
import dev.batten.series.internal.axis.Positions;
import dev.batten.series.internal.fit.AnchoredSpline;
import dev.batten.smooth.ErrorBand;
import dev.batten.smooth.internal.band.VariancePieces;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lays out the splines of a model file by group and column, as they were when fitted. */
public final class SavedSplines {
    /** A column: a table may give several the same name, so they are counted. */
    private record Key(String name, int occurrence) {}

    private SavedSplines() {}

    /** Takes the splines that some lists name, or all if there is no list. */
    public static SplineSet open(String source, SplineModel model, FitRequest request, Reporter reporter) {
        List<FlagValue> ys = request.columns().ys();
        DataAxis axis = axis(source, model, request.time(), reporter);
        Set<Key> all = new LinkedHashSet<>();
        Map<String, Map<Key, FittedSeries>> byGroup = new LinkedHashMap<>();
        for (Fitted<Spline> fitted : model.splines()) {
            Map<Key, FittedSeries> group =
                    byGroup.computeIfAbsent(fitted.group().orElse(""), label -> new HashMap<>());
            var key = new Key(fitted.name(), 0);
            while (group.containsKey(key)) {
                key = new Key(key.name, key.occurrence + 1);
            }
            group.put(key, restore(fitted, axis, request.method()));
            all.add(key);
        }
        List<Key> keys = ys.isEmpty() ? List.copyOf(all) : chosen(ys, source, List.copyOf(all));
        List<SplineSet.Group> groups = new ArrayList<>();
        byGroup.forEach((label, group) -> {
            List<@Nullable FittedSeries> columns = new ArrayList<>();
            keys.forEach(key -> columns.add(group.get(key)));
            if (columns.stream().anyMatch(Objects::nonNull)) {
                groups.add(new SplineSet.Group(label, columns));
            }
        });
        List<String> names = keys.stream().map(Key::name).toList();
        return new SplineSet(source, axis, model.groupName().orElse(null), names, groups, true);
    }

    private static DataAxis axis(String source, SplineModel model, TimeOptions time, Reporter reporter) {
        DataAxis saved = DataAxis.of(model.x());
        DataAxis axis = saved.under(time, reporter);
        if (axis.holdsInstants() && !saved.holdsInstants()) {
            throw Failure.usage(source + " was fitted to times without a zone. Give --zone to batten fit.");
        }
        boolean stamps = axis.time() == null
                && model.splines().stream().anyMatch(fitted -> fitted.origin().signum() != 0);
        return stamps ? new DataAxis(axis.name(), AxisKind.WHOLE, null) : axis;
    }

    private static FittedSeries restore(Fitted<Spline> saved, DataAxis axis, MethodOptions options) {
        Spline spline = options.extended(saved.functionFromOrigin());
        AnchoredSpline curve = AnchoredSpline.restore(axis.kind(), saved.origin(), spline);
        Positions breaks = curve.breaks();
        // Most methods have a break at each sample, and no other.
        boolean atSamples = saved.statistics().getOrDefault("samples", 0.0) == breaks.size();
        double moved = curve.spline().domain().from() - spline.domain().from();
        BigDecimal distance = new BigDecimal(moved).subtract(saved.origin());
        Optional<ErrorBand> band = saved.band().map(found -> VariancePieces.moved(found, distance));
        return new FittedSeries(withSpline(saved, spline), curve, atSamples ? breaks : null, () -> band);
    }

    /** Keeps the origin, which {@link Fitted#withFunction} gives up. */
    private static Fitted<Spline> withSpline(Fitted<Spline> saved, Spline fromOrigin) {
        Fitted<Spline> copy =
                Fitted.of(fromOrigin, saved.origin()).withName(saved.name()).withStatistics(saved.statistics());
        copy = saved.group().map(copy::withGroup).orElse(copy);
        copy = saved.method().map(copy::withMethod).orElse(copy);
        copy = saved.chosenMethod().map(copy::withChosenMethod).orElse(copy);
        return saved.band().map(copy::withBand).orElse(copy);
    }

    private static List<Key> chosen(List<FlagValue> ys, String source, List<Key> all) {
        List<Key> keys = new ArrayList<>();
        for (FlagValue y : ys) {
            String list = y.text();
            boolean whole = all.stream().anyMatch(key -> key.name.equalsIgnoreCase(list));
            for (String name : whole ? new String[] {list} : list.split(",", -1)) {
                keys.add(all.stream()
                        .filter(key -> key.name.equals(name))
                        .findFirst()
                        .or(() -> all.stream()
                                .filter(key -> key.name.equalsIgnoreCase(name.strip()))
                                .findFirst())
                        .orElseThrow(() -> Failure.data(
                                source + ", -y: There is no spline named " + Messages.quote(name) + ". Choose among "
                                        + Words.list(all.stream().map(Key::name).toList()) + ".")));
            }
        }
        return keys;
    }
}
