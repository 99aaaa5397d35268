package dev.batten.cli.plot.line;

import dev.batten.cli.plot.frame.PlotFrame;
import dev.batten.cli.plot.frame.Polyline;
import dev.batten.cli.plot.svg.Svg;
import java.util.BitSet;

/**
 * The small squares of the data area that hold ink. Their drawing has a bounded size however much was drawn, and a lone
 * point keeps its square.
 */
final class InkGrid {
    private final double side;
    private final int rows;
    private final BitSet inked = new BitSet();

    InkGrid(PlotFrame frame, double side) {
        this.side = side;
        // A row that stays empty keeps the runs of neighbouring columns apart.
        rows = (int) (frame.height / side) + 3;
    }

    void mark(double x, double y) {
        inked.set(nearest(x) * rows + nearest(y));
    }

    private int nearest(double pixels) {
        return (int) (pixels / side + 0.5);
    }

    InkGrid mark(Polyline line) {
        for (int i = 0; i < line.size; i++) {
            if (line.has(i)) {
                double dx = line.has(i + 1) ? line.x[i + 1] - line.x[i] : 0;
                double dy = line.has(i + 1) ? line.y[i + 1] - line.y[i] : 0;
                int steps = 1 + (int) (Math.max(Math.abs(dx), Math.abs(dy)) / side);
                for (int k = 0; k < steps; k++) {
                    mark(line.x[i] + dx * k / steps, line.y[i] + dy * k / steps);
                }
            }
        }
        return this;
    }

    /** Draws each vertical run of squares as one stroke. */
    Svg draw(String kind, String colour, double leastWidth) {
        var data = new StringBuilder();
        int last = 0;
        for (int from = inked.nextSetBit(0); from >= 0; from = inked.nextSetBit(last + 1)) {
            int to = inked.nextClearBit(from) - 1;
            data.append("m" + (from / rows - last / rows) + " " + (from % rows - last % rows) + "v" + (to - from));
            last = to;
        }
        return new Svg()
                .add(
                        "path",
                        "class",
                        kind,
                        "transform",
                        "scale(" + Svg.number(side) + ")",
                        "d",
                        data,
                        "fill",
                        "none",
                        "stroke",
                        colour,
                        "stroke-width",
                        Math.max(leastWidth / side, 1.5),
                        "stroke-linecap",
                        "round");
    }
}
