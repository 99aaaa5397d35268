package dev.batten.cli.curve;

import dev.batten.curve.Curve;
import dev.batten.curve.CurveMethod;
import dev.batten.io.model.CurveModel;
import dev.batten.io.model.Fitted;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parametric curves that a command works on, one for each group, with the names of their coordinates. */
public record CurveSet(List<String> names, @Nullable String by, Map<String, Curve> groups) {
    public static CurveSet of(CurveModel model) {
        return new CurveSet(
                model.coordinateNames(), null, Map.of("", model.curve().function()));
    }

    public static CurveSet fit(CurvePoints points, CurveMethod method, boolean mayChangeParameter) {
        Map<String, Curve> curves = new LinkedHashMap<>();
        points.groups().forEach(group -> curves.put(group, points.fit(group, method, mayChangeParameter)));
        return new CurveSet(points.names, points.by, curves);
    }

    public double length() {
        return groups.values().stream().mapToDouble(Curve::length).sum();
    }

    /** Returns the model of the first curve, since a file holds one. */
    public CurveModel toModel(String spec) {
        return CurveModel.of(names, Fitted.of(groups.values().iterator().next()).withMethod(spec));
    }
}
