package dev.batten.guard;

import dev.batten.guard.probe.Results;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns differences into faults. Those made by tampering, and those listed as corrections, must be there. */
final class Verdict {
    private Verdict() {}

    static List<String> faults(Findings findings, List<String> tampering, List<Correction> corrections) {
        List<String> faults = new ArrayList<>();
        Map<String, String> differences = new LinkedHashMap<>(findings.differences());
        for (String name : tampering) {
            if (!differences.containsKey(Results.TAMPERED + name)) {
                faults.add("The check is broken: it did not notice \"" + Results.TAMPERED + name + "\".");
            }
        }
        differences.keySet().removeIf(name -> name.startsWith(Results.TAMPERED));
        List<String> names = List.copyOf(differences.keySet());
        for (Correction correction : corrections) {
            List<String> corrected = correction.matches(names);
            if (corrected.size() != correction.count()) {
                faults.add("corrections.txt says that " + correction.count() + " of \"" + correction.name()
                        + "\" differ, but " + corrected.size() + " do. Remove the line, or find out why.");
            }
            corrected.forEach(differences::remove);
        }
        differences.forEach((name, difference) -> faults.add(name + " | " + difference));
        return faults;
    }
}
