package dev.batten.cli.plot.frame;

import dev.batten.cli.plot.svg.Svg;
import dev.batten.cli.plot.svg.TextMetrics;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/**
 * The data area with its axes and title. The area has the size that it is given, and the page grows around it to fit the
 * words. Coordinates count from the area's top left corner.
 */
public final class PlotFrame {
    public static final String INK = "#222";
    public static final double CAPTION_SIZE = 13;
    public static final double TICK = 5;
    public static final double LINE = 15;

    private static final double TITLE_SIZE = 16;
    private static final double TITLE_LINE = 21;
    private static final int TITLE_LINES = 3;
    private static final double EDGE = 14;

    public final double width;
    public final double height;

    private final Labels labels;
    private final PixelScale x;
    private final PixelScale y;
    private final AxisTicks xAxis;
    private final AxisTicks yAxis;

    public PlotFrame(Labels labels, PixelScale x, PixelScale y) {
        this.labels = labels;
        this.x = x;
        this.y = y;
        width = x.pixels();
        height = y.pixels();
        xAxis = AxisTicks.of(x, labels.xTime(), true);
        yAxis = AxisTicks.of(y, labels.yTime(), false);
    }

    public double x(double value) {
        return x.at(value);
    }

    public double y(double value) {
        return height - y.at(value);
    }

    public Svg grid() {
        var lines = new StringBuilder();
        xAxis.ticks().forEach(tick -> lines.append("M" + Svg.number(tick.at()) + " 0v" + Svg.number(height)));
        yAxis.ticks().forEach(tick -> lines.append("M0 " + Svg.number(height - tick.at()) + "h" + Svg.number(width)));
        return new Svg().add("path", "class", "grid", "d", lines, "stroke", "#e6e6e6");
    }

    /** Returns where the words under the area end. */
    public double bottom() {
        return height + TICK + LINE * (xAxis.hasContext() ? 2 : 1) + (xCaption().isEmpty() ? 0 : 24);
    }

    private String xCaption() {
        return xAxis.caption(labels.x(), CAPTION_SIZE, width);
    }

    /** Writes the page around content that reaches as far right and down as given. */
    public void write(Svg content, double right, double bottom, Writer out) throws IOException {
        String yCaption = yAxis.caption(labels.y(), CAPTION_SIZE, height);
        double yCaptionAt = TICK + 3 + yAxis.labelWidth() + 12;
        double overhang = xAxis.labelWidth() / 2;
        double left = Math.ceil(EDGE + Math.max(overhang, yCaptionAt + (yCaption.isEmpty() ? -12 : 10)));
        List<String> title = TextMetrics.wrap(labels.title(), TITLE_SIZE, Math.max(width, right), TITLE_LINES);
        double top = EDGE + 4 + TITLE_LINE * title.size();
        String pageWidth = Svg.number(Math.ceil(left + Math.max(right, width + overhang) + EDGE));
        String pageHeight = Svg.number(Math.ceil(top + bottom + EDGE));

        var svg = new Svg()
                .open(
                        "svg",
                        "xmlns",
                        "http://www.w3.org/2000/svg",
                        "width",
                        pageWidth,
                        "height",
                        pageHeight,
                        "viewBox",
                        "0 0 " + pageWidth + " " + pageHeight,
                        "role",
                        "img",
                        "font-family",
                        "Helvetica, Arial, sans-serif",
                        "font-size",
                        TextMetrics.SIZE,
                        "fill",
                        INK)
                .text("title", String.join(" ", title))
                .add("rect", "width", pageWidth, "height", pageHeight, "fill", "#fff")
                // Half a pixel puts the frame's lines on whole pixels.
                .open("g", "transform", "translate(" + Svg.number(left + 0.5) + " " + Svg.number(top + 0.5) + ")")
                .add(content)
                .add("rect", "class", "frame", "width", width, "height", height, "fill", "none", "stroke", INK);
        for (int i = 0; i < title.size(); i++) {
            svg.text("text", title.get(i), "y", -12 - TITLE_LINE * (title.size() - 1 - i), "font-size", TITLE_SIZE);
        }
        horizontalTicks(svg);
        verticalTicks(svg, "y-axis", yAxis, 0, -1);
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
        verticalCaption(svg, yCaption, -yCaptionAt);
        out.write(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg.close("g").close("svg"));
        out.flush();
    }

    private void horizontalTicks(Svg svg) {
        var marks = new StringBuilder();
        svg.open("g", "class", "x-axis", "text-anchor", "middle");
        for (AxisTicks.Tick tick : xAxis.ticks()) {
            marks.append("M" + Svg.number(tick.at()) + " " + Svg.number(height) + "v" + Svg.number(TICK));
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
            marks.append("M" + Svg.number(at) + " " + Svg.number(level) + "h" + Svg.number(side * TICK));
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
