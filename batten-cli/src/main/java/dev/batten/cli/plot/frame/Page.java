package dev.batten.cli.plot.frame;

import dev.batten.cli.plot.svg.Svg;
import dev.batten.cli.plot.svg.TextMetrics;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The SVG document around a drawing, with its title. Coordinates count from the top left corner of the first frame. */
final class Page {
    private static final double TITLE_SIZE = 16;
    private static final double TITLE_LINE = 21;
    private static final int TITLE_LINES = 3;
    private static final double EDGE = 14;

    /** How far a drawing reaches from the origin in each direction. */
    record Reach(double left, double up, double right, double down) {}

    final Svg svg;

    private final List<String> title;
    private final Reach reach;

    Page(String heading, double headingWidth, Reach reach) {
        this.reach = reach;
        title = TextMetrics.wrap(heading, TITLE_SIZE, headingWidth, TITLE_LINES);
        double left = Math.ceil(EDGE + reach.left);
        double top = EDGE + 4 + TITLE_LINE * title.size() + reach.up;
        String width = Svg.number(Math.ceil(left + reach.right + EDGE));
        String height = Svg.number(Math.ceil(top + reach.down + EDGE));
        svg = new Svg()
                .open(
                        "svg",
                        "xmlns",
                        "http://www.w3.org/2000/svg",
                        "width",
                        width,
                        "height",
                        height,
                        "viewBox",
                        "0 0 " + width + " " + height,
                        "role",
                        "img",
                        "font-family",
                        "Helvetica, Arial, sans-serif",
                        "font-size",
                        TextMetrics.SIZE,
                        "fill",
                        PlotFrame.INK)
                .text("title", String.join(" ", title))
                .add("rect", "width", width, "height", height, "fill", "#fff")
                // Half a pixel puts the frame's lines on whole pixels.
                .open("g", "transform", "translate(" + Svg.number(left + 0.5) + " " + Svg.number(top + 0.5) + ")");
    }

    void addTitle() {
        for (int i = 0; i < title.size(); i++) {
            double baseline = -12 - reach.up - TITLE_LINE * (title.size() - 1 - i);
            svg.text("text", title.get(i), "y", baseline, "font-size", TITLE_SIZE);
        }
    }

    void write(Writer out) throws IOException {
        out.write(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg.close("g").close("svg"));
        out.flush();
    }
}
