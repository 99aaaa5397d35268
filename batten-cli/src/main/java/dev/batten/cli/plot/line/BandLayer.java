package dev.batten.cli.plot.line;

import dev.batten.cli.plot.frame.Extent;
import dev.batten.cli.plot.frame.PlotFrame;
import dev.batten.cli.plot.frame.Polyline;
import dev.batten.cli.plot.svg.Svg;
import java.util.function.UnaryOperator;

/** The area between two lines that share their ascending x. */
record BandLayer(String series, String label, Polyline lower, Polyline upper) implements Layer {
    @Override
    public Layer map(UnaryOperator<Polyline> change) {
        return new BandLayer(series, label, change.apply(lower), change.apply(upper));
    }

    @Override
    public Layer levelled() {
        return map(Plunges::levelled);
    }

    @Override
    public Layer above(double foot) {
        Polyline top = Plunges.raised(upper, foot);
        for (int i = 0; i < top.size; i++) {
            top.y[i] = upper.y[i] < foot ? Double.NaN : top.y[i];
        }
        return new BandLayer(series, label, Plunges.raised(lower, foot), top);
    }

    @Override
    public void extend(Extent x, Extent y) {
        lower.extend(x, y);
        upper.extend(x, y);
    }

    /** Draws the envelope of each narrow column. A gap within one column is too narrow to show. */
    @Override
    public Svg draw(PlotFrame frame, SeriesStyle style, double grain) {
        var outline = new Polyline();
        var bottom = new Polyline();
        double columnStart = Double.NEGATIVE_INFINITY;
        boolean gap = false;
        for (int i = 0; i < lower.size; i++) {
            if (!lower.has(i) || !upper.has(i)) {
                gap = true;
                continue;
            }
            double x = frame.x(lower.x[i]);
            double top = Math.max(frame.y(Math.max(lower.y[i], upper.y[i])), 0);
            double foot = Math.min(frame.y(Math.min(lower.y[i], upper.y[i])), frame.height);
            if (x - columnStart < grain / 2) {
                outline.y[outline.size - 1] = Math.min(outline.y[outline.size - 1], top);
                bottom.y[bottom.size - 1] = Math.max(bottom.y[bottom.size - 1], foot);
            } else {
                if (gap) {
                    close(outline, bottom);
                }
                outline.add(x, top);
                bottom.add(x, foot);
                columnStart = x;
            }
            gap = false;
        }
        close(outline, bottom);
        return style.area("band", outline.simplified(0.1 * grain * grain).pathData());
    }

    private static void close(Polyline outline, Polyline bottom) {
        for (; bottom.size > 0; bottom.size--) {
            outline.add(bottom.x[bottom.size - 1], bottom.y[bottom.size - 1]);
        }
        outline.addGap();
    }

    @Override
    public Svg key(SeriesStyle style, double x, double y) {
        String width = Svg.number(Legend.KEY_WIDTH);
        return style.area("", "M" + Svg.number(x) + " " + Svg.number(y - 6) + "h" + width + "v12h-" + width + "z");
    }
}
