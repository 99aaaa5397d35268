package dev.batten.cli.plot.line;

import dev.batten.cli.plot.svg.Svg;
import dev.batten.cli.plot.svg.TextMetrics;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The names of the series, under the plot, where they cover no data: in one row if they fit, or else in columns. */
final class Legend {
    static final double KEY_WIDTH = 34;

    private static final double INDENT = KEY_WIDTH + 7;
    private static final double GUTTER = 18;
    private static final double ROW = 19;
    private static final int MOST_ROWS = 14;

    final Svg svg = new Svg();
    final double bottom;

    Legend(Map<String, List<Layer>> entries, Function<Layer, SeriesStyle> styles, double width, double top) {
        List<String> names = new ArrayList<>(entries.keySet());
        double[] widths = names.stream()
                .mapToDouble(name -> INDENT + TextMetrics.width(name, TextMetrics.SIZE))
                .toArray();
        double total = -GUTTER;
        double widest = INDENT + TextMetrics.width(more(names.size()), TextMetrics.SIZE);
        for (double entry : widths) {
            total += entry + GUTTER;
            widest = Math.max(widest, entry);
        }
        boolean oneRow = total <= width;
        int columns = oneRow ? Math.max(1, names.size()) : Math.max(1, (int) ((width + GUTTER) / (widest + GUTTER)));
        if (columns == 1 && names.size() > MOST_ROWS) {
            columns = 2;
        }
        int slots = Math.min(names.size(), columns * MOST_ROWS);
        int rows = (slots + columns - 1) / columns;
        double pitch = (width + GUTTER) / columns;

        svg.open("g", "class", "legend");
        double next = (width - total) / 2;
        for (int i = 0; i < slots; i++) {
            int column = i / rows;
            double x = oneRow ? next : column * pitch;
            double y = top + 22 + ROW * (i % rows);
            next += widths[i] + GUTTER;
            String name = names.get(i);
            if (i == slots - 1 && slots < names.size()) {
                name = more(names.size() - i);
            } else {
                entries.getOrDefault(name, List.of()).forEach(layer -> svg.add(layer.key(styles.apply(layer), x, y)));
            }
            svg.text(
                    "text",
                    oneRow ? name : TextMetrics.fit(name, TextMetrics.SIZE, pitch - GUTTER - INDENT),
                    "x",
                    x + INDENT,
                    "y",
                    y + 4);
        }
        svg.close("g");
        bottom = rows == 0 ? top : top + 9 + ROW * rows;
    }

    private static String more(int count) {
        return "and " + count + " more";
    }
}
