package dev.batten.cli.plot;

/** One thing drawn in a {@link LinePlot}. */
interface Layer {
    /** Returns the series, whose layers share a style. */
    String series();

    void extend(Extent x, Extent y);

    /** Draws the layer. A grain of 1 loses nothing that can be seen; a larger one gives a smaller drawing. */
    Svg draw(Frame frame, Style style, double grain);

    /** Draws the layer's symbol for the legend, from x to {@link Legend#KEY_WIDTH} further right. */
    Svg key(Style style, double x, double y);
}
