package dev.batten.cli.plot.frame;

import dev.batten.cli.plot.svg.Svg;
import java.io.IOException;
import java.io.Writer;

/**
 * The data area with its axes and title. The area has the size that it is given, and the page grows around it to fit the
 * words. Coordinates count from the area's top left corner.
 */
public final class PlotFrame {
    public static final String INK = "#222";
    public static final double CAPTION_SIZE = 13;
    public static final double TICK = 5;
    public static final double LINE = 15;

    public final double width;
    public final double height;

    private final Labels labels;
    private final PixelScale x;
    private final PixelScale y;
    private final AxisTicks xAxis;
    private final AxisTicks yAxis;

    public PlotFrame(Labels labels, PixelScale x, PixelScale y) {
        this(labels, x, y, AxisTicks.of(x, labels.xTime(), true), AxisTicks.of(y, labels.yTime(), false));
    }

    /** Frames functions of x, whose axes may be logarithmic and whose area may be one panel of several. */
    public PlotFrame(Labels labels, PixelScale x, PixelScale y, LogAxes log) {
        this(
                labels,
                x,
                y,
                log.x() ? AxisTicks.ofLogarithms(x, true) : AxisTicks.of(x, labels.xTime(), true),
                log.y() ? AxisTicks.ofLogarithms(y, false) : AxisTicks.ofHeight(y, labels.yTime()));
    }

    private PlotFrame(Labels labels, PixelScale x, PixelScale y, AxisTicks xAxis, AxisTicks yAxis) {
        this.labels = labels;
        this.x = x;
        this.y = y;
        width = x.pixels();
        height = y.pixels();
        this.xAxis = xAxis;
        this.yAxis = yAxis;
    }

    public double x(double value) {
        return x.at(value);
    }

    public double y(double value) {
        return height - y.at(value);
    }

    /** Returns the y at the foot of the area. */
    public double foot() {
        return y.start().doubleValue();
    }

    public Svg grid() {
        var lines = new StringBuilder();
        xAxis.labelled().forEach(tick -> lines.append("M" + Svg.number(tick.at()) + " 0v" + Svg.number(height)));
        yAxis.labelled()
                .forEach(tick -> lines.append("M0 " + Svg.number(height - tick.at()) + "h" + Svg.number(width)));
        return new Svg().add("path", "class", "grid", "d", lines, "stroke", "#e6e6e6");
    }

    /** Returns where the words under the area end. */
    public double bottom() {
        return height + TICK + LINE * (xAxis.hasContext() ? 2 : 1) + (xCaption().isEmpty() ? 0 : 24);
    }

    private String xCaption() {
        return xAxis.caption(labels.x(), CAPTION_SIZE, width);
    }

    /** Returns how far the labels of x may reach past either side of the area. */
    double overhang() {
        return xAxis.labelWidth() / 2;
    }

    double yLabelsWidth() {
        return TICK + 3 + yAxis.labelWidth();
    }

    /** Writes the page around content that reaches as far right and down as given. */
    public void write(Svg content, double right, double bottom, Writer out) throws IOException {
        String yCaption = yAxis.caption(labels.y(), CAPTION_SIZE, height);
        double yCaptionAt = yLabelsWidth() + 12;
        double left = Math.max(overhang(), yCaptionAt + (yCaption.isEmpty() ? -12 : 10));
        var page = new Page(
                labels.title(),
                Math.max(width, right),
                new Page.Reach(left, 0, Math.max(right, width + overhang()), bottom));
        border(page.svg.add(content));
        page.addTitle();
        horizontalTicks(page.svg);
        verticalTicks(page.svg, "y-axis", yAxis, 0, -1);
        horizontalCaption(page.svg);
        verticalCaption(page.svg, yCaption, -yCaptionAt);
        page.write(out);
    }

    /** Draws one frame of a stack. The name of y goes above it, since a panel is too low for a long one at its side. */
    void drawAsPanel(Svg svg, Svg content, boolean lowest) {
        border(svg.add(content));
        svg.text("text", yAxis.caption(labels.y(), CAPTION_SIZE, width), "y", -6, "font-size", CAPTION_SIZE);
        verticalTicks(svg, "y-axis", yAxis, 0, -1);
        if (lowest) {
            horizontalTicks(svg);
            horizontalCaption(svg);
        }
    }

    private void border(Svg svg) {
        svg.add("rect", "class", "frame", "width", width, "height", height, "fill", "none", "stroke", INK);
    }

    private void horizontalCaption(Svg svg) {
        svg.text(
                "text",
                xCaption(),
                "x",
                width / 2,
                "y",
                bottom() - 2,
                "font-size",
                CAPTION_SIZE,
                "text-anchor",
                "middle");
    }

    private static double length(AxisTicks.Tick tick) {
        return tick.label().isEmpty() ? TICK / 2 : TICK;
    }

    private void horizontalTicks(Svg svg) {
        var marks = new StringBuilder();
        svg.open("g", "class", "x-axis", "text-anchor", "middle");
        for (AxisTicks.Tick tick : xAxis.ticks()) {
            marks.append("M" + Svg.number(tick.at()) + " " + Svg.number(height) + "v" + Svg.number(length(tick)));
            svg.text("text", tick.label(), "x", tick.at(), "y", height + TICK + LINE - 1);
            svg.text("text", tick.context(), "x", tick.at(), "y", height + TICK + 2 * LINE - 1);
        }
        svg.add("path", "d", marks, "stroke", INK).close("g");
    }

    /** Draws ticks on a vertical line, to its left (side -1) or right (side 1). */
    public void verticalTicks(Svg svg, String name, AxisTicks axis, double at, int side) {
        var marks = new StringBuilder();
        svg.open("g", "class", name, "text-anchor", side < 0 ? "end" : "start");
        for (AxisTicks.Tick tick : axis.ticks()) {
            double level = height - tick.at();
            marks.append("M" + Svg.number(at) + " " + Svg.number(level) + "h" + Svg.number(side * length(tick)));
            svg.text("text", tick.label(), "x", at + side * (TICK + 3), "y", level + 4);
            svg.text("text", tick.context(), "x", at + side * (TICK + 3), "y", level + 2 + LINE);
        }
        svg.add("path", "d", marks, "stroke", INK).close("g");
    }

    public void verticalCaption(Svg svg, String caption, double baseline) {
        svg.text(
                "text",
                caption,
                "transform",
                "rotate(-90)",
                "x",
                -height / 2,
                "y",
                baseline,
                "font-size",
                CAPTION_SIZE,
                "text-anchor",
                "middle");
    }
}
