package dev.batten.cli.plot.line;

import dev.batten.cli.plot.frame.Extent;
import dev.batten.cli.plot.frame.PlotFrame;
import dev.batten.cli.plot.frame.Polyline;
import dev.batten.cli.plot.svg.Svg;
import java.util.function.UnaryOperator;

/** One thing drawn in a {@link LinePlot}. */
interface Layer {
    /** Returns the series, whose layers share a style. */
    String series();

    void extend(Extent x, Extent y);

    /** Returns the layer with each of its lines changed. */
    Layer map(UnaryOperator<Polyline> change);

    /** Returns what a logarithmic y axis must cover, which leaves out a curve's plunges to zero. */
    default Layer levelled() {
        return this;
    }

    /** Returns what lies above the foot of a logarithmic y axis. */
    default Layer above(double foot) {
        return this;
    }

    /** Draws the layer. A grain of 1 loses nothing that can be seen; a larger one gives a smaller drawing. */
    Svg draw(PlotFrame frame, SeriesStyle style, double grain);

    /** Draws the layer's symbol for the legend, from x to {@link Legend#KEY_WIDTH} further right. */
    Svg key(SeriesStyle style, double x, double y);
}
