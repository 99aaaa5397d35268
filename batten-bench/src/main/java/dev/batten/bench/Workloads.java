package dev.batten.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Every workload, in groups. A group's peers in other languages are the files in {@code peers/GROUP}. */
final class Workloads {
    /** Lambdas, unlike method references, load a group only when it is needed, so the first runs on any release. */
    private static final List<Group> GROUPS = List.of(
            // One line a group, in the order of the table.
            new Group("basic", () -> BasicWorkload.all()),
            new Group("command", () -> CommandWorkloads.all()),
            new Group("curve", () -> CurveWorkloads.all()),
            new Group("scattered", () -> ScatteredWorkloads.all()),
            new Group("lookup", () -> LookupWorkloads.all()));

    private record Group(String name, Supplier<List<Workload>> workloads) {}

    /** A workload with the name of its group. */
    record Member(String group, Workload workload) {}

    private Workloads() {}

    /** Returns the workloads that the names give, each a key or a group; or all of them for no name. */
    static List<Member> select(List<String> names) {
        List<String> wanted = names.isEmpty() ? GROUPS.stream().map(Group::name).toList() : names;
        return wanted.stream().flatMap(name -> named(name).stream()).toList();
    }

    private static List<Member> named(String name) {
        List<String> known = new ArrayList<>();
        for (Group group : GROUPS) {
            List<Member> members = group.workloads().get().stream()
                    .filter(workload ->
                            group.name().equals(name) || workload.key().equalsIgnoreCase(name))
                    .map(workload -> new Member(group.name(), workload))
                    .toList();
            if (!members.isEmpty()) {
                return members;
            }
            known.add(group.name());
        }
        throw new IllegalArgumentException(
                name + " is neither a workload nor one of the groups " + known + ". compare.sh --list prints them.");
    }
}
