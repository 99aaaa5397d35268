package dev.batten.cli.plot.line;

import dev.batten.cli.plot.frame.Polyline;
import dev.batten.cli.plot.svg.Svg;
import java.util.List;

/** How a series looks. Each differs from its neighbours in dashes and marker too, so that it survives grey print. */
record SeriesStyle(String colour, String dashes, int marker) {
    /** For the one set of samples that several curves were fitted to. */
    static final SeriesStyle NEUTRAL = new SeriesStyle("#444", "", 0);

    /** Okabe and Ito's (2008) colours for colour-blind readers, without the yellow that fades on white. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000");

    private static final List<String> DASHES =
            List.of("", "7 5", "0.5 4", "9 4 0.5 4", "3 4", "14 5", "7 4 0.5 4 0.5 4", "12 4 3 4");

    /** The corners of each marker after the circle, for a radius of 1. */
    private static final double[][] CORNERS = {
        {-0.9, -0.9, 0.9, -0.9, 0.9, 0.9, -0.9, 0.9},
        {0, -1.4, 1.25, 0.8, -1.25, 0.8},
        {0, -1.3, 1.3, 0, 0, 1.3, -1.3, 0},
        {0, 1.4, 1.25, -0.8, -1.25, -0.8}
    };

    /** The lengths of the lists share no factor, so the pairs of colour and dashes repeat only after 56 series. */
    static SeriesStyle of(int index) {
        return new SeriesStyle(
                COLOURS.get(index % COLOURS.size()), DASHES.get(index % DASHES.size()), index % (CORNERS.length + 1));
    }

    SeriesStyle solid() {
        return new SeriesStyle(colour, "", marker);
    }

    Svg line(String kind, String pathData, double width) {
        return new Svg()
                .add(
                        "path",
                        "class",
                        kind,
                        "d",
                        pathData,
                        "fill",
                        "none",
                        "stroke",
                        colour,
                        "stroke-width",
                        width,
                        "stroke-dasharray",
                        dashes,
                        "stroke-linecap",
                        "round",
                        "stroke-linejoin",
                        "round");
    }

    Svg area(String kind, String pathData) {
        // The outline shows a stretch that has no width.
        return new Svg()
                .add(
                        "path",
                        "class",
                        kind,
                        "d",
                        pathData,
                        "fill",
                        colour,
                        "stroke",
                        colour,
                        "stroke-width",
                        0.5,
                        "opacity",
                        "0.22");
    }

    Svg markers(String kind, Polyline centres, double radius) {
        Svg svg = new Svg().open("g", "class", kind, "fill", colour, "fill-opacity", "0.8");
        var outlines = new Polyline();
        for (int i = 0; i < centres.size; i++) {
            if (marker == 0) {
                svg.add("circle", "cx", centres.x[i], "cy", centres.y[i], "r", radius);
            } else {
                double[] corners = CORNERS[marker - 1];
                for (int k = 0; k < corners.length; k += 2) {
                    outlines.add(centres.x[i] + radius * corners[k], centres.y[i] + radius * corners[k + 1]);
                }
                outlines.addGap();
            }
        }
        return (outlines.size == 0 ? svg : svg.add("path", "d", outlines.pathData())).close("g");
    }
}
