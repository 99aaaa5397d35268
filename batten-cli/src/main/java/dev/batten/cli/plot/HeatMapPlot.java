package dev.batten.cli.plot;

import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.plot.frame.Labels;
import dev.batten.cli.plot.heatmap.SurfacePlot;
import dev.batten.io.model.SurfaceModel;
import dev.batten.surface.Surface;

/** Lays out a fitted surface as a heat map. */
public final class HeatMapPlot {
    private HeatMapPlot() {}

    public static SurfacePlot of(SurfaceModel model, String title) {
        DataAxis x = DataAxis.of(model.x());
        DataAxis y = DataAxis.of(model.y());
        Surface surface = model.surface().function();
        var labels = new Labels(title, x.name(), y.name(), x.time(), y.time());
        return SurfacePlot.ofLattice(
                labels, model.surface().name(), surface.domainX(), surface.domainY(), surface::gridValues);
    }
}
