package dev.batten.cli.plot.line;

import dev.batten.cli.plot.frame.Extent;
import dev.batten.cli.plot.frame.PlotFrame;
import dev.batten.cli.plot.frame.Polyline;
import dev.batten.cli.plot.svg.Svg;
import java.util.function.UnaryOperator;

/** A curve or a path. */
record LineLayer(String series, Polyline line) implements Layer {
    private static final double WIDTH = 1.8;
    private static final double TOLERANCE = 0.08;
    private static final int MOST_CORNERS = 6000;

    /** A line this many times longer than the area is wide is a scribble, in which dashes would look like data. */
    private static final int SCRIBBLE = 30;

    @Override
    public Layer map(UnaryOperator<Polyline> change) {
        return new LineLayer(series, change.apply(line));
    }

    @Override
    public Layer levelled() {
        return map(Plunges::levelled);
    }

    @Override
    public Layer above(double foot) {
        return new LineLayer(series, Plunges.cut(line, foot));
    }

    @Override
    public void extend(Extent x, Extent y) {
        line.extend(x, y);
    }

    @Override
    public Svg draw(PlotFrame frame, SeriesStyle style, double grain) {
        Polyline pixels = line.inPixels(frame, TOLERANCE * grain * grain);
        Svg drawn = pixels.length() > SCRIBBLE * frame.width
                ? style.solid().line("curve", pixels.pathData(), 1)
                : style.line("curve", pixels.pathData(), WIDTH);
        if (pixels.size <= MOST_CORNERS / (grain * grain)) {
            return drawn;
        }
        Svg inked = new InkGrid(frame, grain).mark(pixels).draw("curve", style.colour(), 1);
        return inked.length() < drawn.length() ? inked : drawn;
    }

    @Override
    public Svg key(SeriesStyle style, double x, double y) {
        return style.line("", "M" + Svg.number(x) + " " + Svg.number(y) + "h" + Svg.number(Legend.KEY_WIDTH), WIDTH);
    }
}
