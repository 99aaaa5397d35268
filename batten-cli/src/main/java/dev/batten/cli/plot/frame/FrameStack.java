package dev.batten.cli.plot.frame;

import dev.batten.cli.plot.svg.Svg;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Frames of one size and one x scale, one above another. Each has its y's name above it, and the last names x. */
public record FrameStack(List<PlotFrame> frames) {
    /** The room above a frame for its name. */
    private static final double HEADING = 20;

    private static final double GAP = 12;

    private double top(int index) {
        return index * (last().height + GAP + HEADING);
    }

    private PlotFrame last() {
        return frames.get(frames.size() - 1);
    }

    /** Returns where the words under the last frame end. */
    public double bottom() {
        return top(frames.size() - 1) + last().bottom();
    }

    /** Writes the page, with each frame's content in that frame's coordinates, and a footer that reaches down so far. */
    public void write(String title, List<Svg> contents, Svg footer, double bottom, Writer out) throws IOException {
        double left = frames.stream().mapToDouble(PlotFrame::yLabelsWidth).reduce(last().overhang(), Math::max);
        var page =
                new Page(title, last().width, new Page.Reach(left, HEADING, last().width + last().overhang(), bottom));
        page.addTitle();
        for (int i = 0; i < frames.size(); i++) {
            page.svg.open("g", "class", "panel", "transform", "translate(0 " + Svg.number(top(i)) + ")");
            frames.get(i).drawAsPanel(page.svg, contents.get(i), i == frames.size() - 1);
            page.svg.close("g");
        }
        page.svg.add(footer);
        page.write(out);
    }
}
