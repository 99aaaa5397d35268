package dev.batten.cli.plot.heatmap;

import dev.batten.cli.plot.frame.PlotFrame;
import dev.batten.cli.plot.svg.Svg;
import dev.batten.data.ScatteredPoints;
import java.util.BitSet;

/** The sites of scattered points over a heat map. Many sites get faint dots, and one for each small square at most. */
final class SiteDots {
    private static final int FEW = 300;
    private static final int MANY = 3000;

    private SiteDots() {}

    static Svg draw(ScatteredPoints points, PlotFrame frame) {
        boolean areMany = points.size() > MANY;
        double square = areMany ? 5 : 1;
        double[] x = points.x();
        double[] y = points.y();
        var taken = new BitSet();
        var data = new StringBuilder();
        for (int k = 0; k < x.length; k++) {
            double across = frame.x(x[k]);
            double down = frame.y(y[k]);
            // Only a given domain leaves sites off the map.
            if (across < -1 || across > frame.width + 1 || down < -1 || down > frame.height + 1) {
                continue;
            }
            int column = (int) ((across + 1) / square);
            int row = (int) ((down + 1) / square);
            int cell = column * ((int) frame.height + 3) + row;
            if (!taken.get(cell)) {
                taken.set(cell);
                data.append("M" + Svg.number(across) + " " + Svg.number(down) + "h0");
            }
        }
        double size = areMany ? 1.2 : points.size() > FEW ? 1.8 : 3.4;
        Svg svg = new Svg().open("g", "fill", "none", "stroke-linecap", "round", "opacity", areMany ? "0.4" : "1");
        if (!areMany) {
            // A white rim shows on the dark shades.
            svg.add("path", "d", data, "stroke", "#fff", "stroke-width", 1.5 * size);
        }
        return svg.add("path", "class", "sites", "d", data, "stroke", "#000", "stroke-width", size)
                .close("g");
    }
}
