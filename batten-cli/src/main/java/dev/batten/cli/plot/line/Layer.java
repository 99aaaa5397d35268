package dev.batten.cli.plot.line;

import dev.batten.cli.plot.frame.Extent;
import dev.batten.cli.plot.frame.PlotFrame;
import dev.batten.cli.plot.svg.Svg;

/** One thing drawn in a {@link LinePlot}. */
interface Layer {
    /** Returns the series, whose layers share a style. */
    String series();

    void extend(Extent x, Extent y);

    /** Draws the layer. A grain of 1 loses nothing that can be seen; a larger one gives a smaller drawing. */
    Svg draw(PlotFrame frame, SeriesStyle style, double grain);

    /** Draws the layer's symbol for the legend, from x to {@link Legend#KEY_WIDTH} further right. */
    Svg key(SeriesStyle style, double x, double y);
}
