package dev.batten.cli.plot;

import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.plot.frame.Labels;
import dev.batten.cli.plot.heatmap.SurfacePlot;
import dev.batten.cli.surface.Heights;
import dev.batten.io.model.Model;

/** Lays out a fitted surface as a heat map. */
public final class HeatMapPlot {
    private HeatMapPlot() {}

    public static SurfacePlot of(Model model, String title) {
        Heights heights = Heights.of(model);
        DataAxis x = heights.x();
        DataAxis y = heights.y();
        var labels = new Labels(title, x.name(), y.name(), x.time(), y.time());
        return SurfacePlot.ofLattice(
                labels, heights.name(), heights.domainX(), heights.domainY(), heights.onGrid()::apply);
    }
}
