package dev.batten.surface.internal.triangulation;

import dev.batten.data.ScatteredPoints;
import dev.batten.data.internal.PointArrays;
import dev.batten.data.internal.Require;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.surface.AxisScale;
import dev.batten.surface.ScatteredMethod;
import dev.batten.surface.Surface;
import dev.batten.surface.internal.sites.Sites;

/** The methods {@code linear} and {@code nearest}. */
public final class TriangulatedMethod extends ScatteredMethod {
    /** These carry no slope beyond the hull, so a very thin one will do. */
    private static final double THINNEST = 1e-7;

    private final String name;
    private final String kind;
    private final AxisScale scale;

    private TriangulatedMethod(String name, String kind, AxisScale scale) {
        this.name = name;
        this.kind = kind;
        this.scale = scale;
    }

    public static ScatteredMethod linear() {
        return new TriangulatedMethod("linear", TriangulatedSurface.LINEAR_KIND, AxisScale.RANGE);
    }

    public static ScatteredMethod nearest() {
        return new TriangulatedMethod("nearest", TriangulatedSurface.NEAREST_KIND, AxisScale.RANGE);
    }

    @Override
    public Surface fit(ScatteredPoints points) {
        Sites sites = Sites.agreeing(PointArrays.of(points), name).requireWiderThan(THINNEST);
        return TriangulatedSurface.through(sites, kind, scale == AxisScale.RANGE);
    }

    @Override
    public ScatteredMethod withScale(AxisScale given) {
        return new TriangulatedMethod(name, kind, Require.present(given, "scale"));
    }

    @Override
    public String spec() {
        return new SpecWriter(name).option("scale", scale, AxisScale.RANGE).toString();
    }
}
