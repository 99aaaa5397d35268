package dev.batten.cli.plot.line;

import dev.batten.cli.plot.frame.Extent;
import dev.batten.cli.plot.frame.PlotFrame;
import dev.batten.cli.plot.frame.Polyline;
import dev.batten.cli.plot.svg.Svg;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Samples that a fit left out, as crosses; or, if they would flatten the plot, as arrowheads at its edge. */
record RejectedLayer(String series, Polyline points, boolean isOffScale) implements Layer {
    private static final SeriesStyle STYLE = new SeriesStyle("#c00", "", 0);
    private static final double RADIUS = 4;

    @Override
    public Layer map(UnaryOperator<Polyline> change) {
        return new RejectedLayer(series, change.apply(points), isOffScale);
    }

    @Override
    public void extend(Extent x, Extent y) {
        points.extend(x, isOffScale ? new Extent() : y);
    }

    @Override
    public Svg draw(PlotFrame frame, SeriesStyle style, double grain) {
        var strokes = new Polyline();
        Set<Long> inked = new HashSet<>();
        for (int i = 0; i < points.size; i++) {
            double x = frame.x(points.x[i]);
            double y = frame.y(points.y[i]);
            double shown = Math.max(RADIUS, Math.min(y, frame.height - RADIUS));
            // One mark serves all the samples under it.
            if (inked.add((Math.round(x / (2 * grain)) << 32) + Math.round(shown / (2 * grain)))) {
                mark(strokes, x, shown, y >= 0 && y <= frame.height ? 0 : Math.signum(y));
            }
        }
        return STYLE.line("rejected", strokes.pathData(), 1.5);
    }

    @Override
    public Svg key(SeriesStyle style, double x, double y) {
        var strokes = new Polyline();
        mark(strokes, x + Legend.KEY_WIDTH / 2, y, isOffScale ? -1 : 0);
        return STYLE.line("", strokes.pathData(), 1.5);
    }

    /** Draws a cross, or an arrowhead that points down (1) or up (−1). */
    private static void mark(Polyline strokes, double x, double y, double direction) {
        for (int side = -1; side <= 1; side += 2) {
            strokes.add(x + side * RADIUS, y - (direction == 0 ? 1 : direction) * RADIUS);
            strokes.add(direction == 0 ? x - side * RADIUS : x, y + (direction == 0 ? 1 : direction) * RADIUS);
            strokes.addGap();
        }
    }
}
