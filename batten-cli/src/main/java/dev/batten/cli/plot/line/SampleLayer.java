package dev.batten.cli.plot.line;

import dev.batten.cli.plot.frame.Extent;
import dev.batten.cli.plot.frame.PlotFrame;
import dev.batten.cli.plot.frame.Polyline;
import dev.batten.cli.plot.svg.Svg;
import java.util.function.UnaryOperator;

/** Samples: each with its marker while they are few, and as a cloud when they are many. */
record SampleLayer(String series, Polyline points) implements Layer {
    private static final int MOST_MARKERS = 3000;

    @Override
    public Layer map(UnaryOperator<Polyline> change) {
        return new SampleLayer(series, change.apply(points));
    }

    @Override
    public void extend(Extent x, Extent y) {
        points.extend(x, y);
    }

    boolean isCrowded() {
        return points.size > 200;
    }

    @Override
    public Svg draw(PlotFrame frame, SeriesStyle style, double grain) {
        boolean few = points.size <= MOST_MARKERS / (grain * grain * grain);
        var centres = new Polyline();
        var cells = new InkGrid(frame, grain);
        for (int i = 0; i < points.size; i++) {
            if (points.has(i) && few) {
                centres.add(frame.x(points.x[i]), frame.y(points.y[i]));
            } else if (points.has(i)) {
                cells.mark(frame.x(points.x[i]), frame.y(points.y[i]));
            }
        }
        // A cloud is paler than the curves, which must show on it.
        return few
                ? style.markers("samples", centres, isCrowded() ? 1.7 : 2.8)
                : new Svg()
                        .open("g", "opacity", "0.55")
                        .add(cells.draw("samples", style.colour(), 3))
                        .close("g");
    }

    @Override
    public Svg key(SeriesStyle style, double x, double y) {
        return style.markers("", new Polyline(new double[] {x + Legend.KEY_WIDTH / 2}, new double[] {y}), 3);
    }
}
