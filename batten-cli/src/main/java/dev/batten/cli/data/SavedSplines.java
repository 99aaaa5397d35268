package dev.batten.cli.data;

import dev.batten.cli.run.Failure;
import dev.batten.cli.run.Flag;
import dev.batten.cli.run.Job;
import dev.batten.cli.run.Words;
import dev.batten.function.Spline;
import dev.batten.io.model.Fitted;
import dev.batten.io.model.SplineModel;
import dev.batten.io.table.internal.Messages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lays out the splines of a model file by group and column, as they were when fitted. */
public final class SavedSplines {
    /** A column: a table may give several the same name, so they are counted. */
    private record Key(String name, int occurrence) {}

    private SavedSplines() {}

    public static Fits open(Job job, String source, SplineModel model) {
        Set<Key> all = new LinkedHashSet<>();
        Map<String, Map<Key, Fitted<Spline>>> byGroup = new LinkedHashMap<>();
        for (Fitted<Spline> fitted : model.splines()) {
            Map<Key, Fitted<Spline>> group =
                    byGroup.computeIfAbsent(fitted.group().orElse(""), label -> new HashMap<>());
            var key = new Key(fitted.name(), 0);
            while (group.containsKey(key)) {
                key = new Key(key.name, key.occurrence + 1);
            }
            group.put(key, fitted.withFunction(Fitter.extended(job, fitted.function())));
            all.add(key);
        }
        List<Key> keys = job.arguments.has(Flag.Y) ? chosen(job, source, List.copyOf(all)) : List.copyOf(all);
        List<Fits.Group> groups = new ArrayList<>();
        byGroup.forEach((label, group) -> {
            List<@Nullable Fitted<Spline>> columns = new ArrayList<>();
            keys.forEach(key -> columns.add(group.get(key)));
            if (columns.stream().anyMatch(Objects::nonNull)) {
                groups.add(new Fits.Group(label, columns));
            }
        });
        List<String> names = keys.stream().map(Key::name).toList();
        return new Fits(source, Axis.of(model.x()), model.groupName().orElse(null), names, groups, true);
    }

    private static List<Key> chosen(Job job, String source, List<Key> all) {
        List<Key> keys = new ArrayList<>();
        for (String list : job.arguments.all(Flag.Y)) {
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
