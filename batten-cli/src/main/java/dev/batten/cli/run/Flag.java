package dev.batten.cli.run;

import java.util.List;

/** Every option. Where commands give one name different meanings, each meaning has its own constant and help. */
public enum Flag {
    METHOD("-m --method", "SPEC", "The method, such as pchip or smooth:df=12; see batten methods. Default: auto."),
    METHODS_COMPARED("-m --method", "SPEC...", "A method to compare; repeat it for more. Default: all."),
    METHODS_PLOTTED("-m --method", "SPEC...", "A method to draw; repeat it for more. Default: auto, or bicubic."),
    CURVE_METHOD("-m --method", "SPEC", "The method for each coordinate. Default: cubic."),
    SURFACE_METHOD("-m --method", "SPEC", "A surface method; see batten methods. Default: bicubic."),
    X("-x", "COL", "The x column, by name or by number from 1. Default: the first."),
    Y("-y", "COL[,COL]...", "The y columns. Default: every other numeric column."),
    COORDINATES("-y", "COL[,COL]...", "The coordinates after x. Default: every other numeric column."),
    GRID_Y("-y", "COL", "The y column, in a table of x, y, z rows. Default: the second."),
    Z("-z", "COL", "The column of heights, in a table of x, y, z rows."),
    WEIGHTS("--weights", "COL", "Positive weights, for smoothers and for --ties mean."),
    SLOPES("--slopes", "COL[,COL]...", "First derivatives, one column for each y."),
    CURVATURES("--curvatures", "COL[,COL]...", "Second derivatives, one column for each y."),
    BY("--by", "COL", "Treat the rows with each value of this column separately."),
    TIES("--ties", "error|mean", "What an interpolant does with repeated x whose y differ. Default: error."),
    OUTSIDE(
            "--outside",
            "error|nan|clamp|linear|extend|periodic",
            "What happens beyond each column's samples. Without it, a place beyond all columns is refused unless"
                    + " the fit is periodic, and other cells beyond an end, like all such cells of fill, stay empty."),
    TIME_UNIT("--time-unit", "us|ms|s|min|h|d|w|mo|y", "The unit of time in rates and integrals. Default: s."),

    AT("--at", "X[,X]...", "Evaluate at these places."),
    AT_FILE("--at-file", "FILE", "Evaluate at the places in this table."),
    POINTS("--points", "N", "Evaluate at N evenly spaced places. Default: 101."),
    GRID_POINTS("--points", "NxM", "Evaluate on an even grid of N by M places. Default: 101x101."),
    STEP("--step", "H", "Evaluate every H; for dates 30s, 15m, 1h, 1d, 1w, 1mo or 1y."),
    ARC_STEP("--step", "LENGTH", "Give a point after each such length along the curve."),
    FROM("--from", "A", "Start here. Default: the first sample."),
    TO("--to", "B", "End here. Default: the last sample."),
    DERIVATIVE("-d --derivative", "K", "Give the K-th derivative instead of the value."),
    VALUE("--value", "Y", "The value to look for. Required."),
    MAX_GAP("--max-gap", "H", "Fill only between samples at most H apart; for dates 15m, 3d and so on."),
    CLOSED("--closed", "", "Make a parametric curve that returns smoothly to its first point."),
    PARAMETER(
            "--parameter",
            "chord|uniform|centripetal",
            "How a curve's parameter grows from point to point. Default: chord."),
    SAVE("--save", "FILE", "Also write the fit to this model file."),
    TITLE("--title", "TEXT", "A title above the plot."),

    OUTPUT("-o --output", "FILE", "Write to this file instead of standard output."),
    MODEL_OUTPUT("-o --output", "FILE", "Write the model to this file; - is standard output."),
    DIGITS("--digits", "N", "Round results to N significant digits."),

    SEPARATOR("--separator", "CHAR", "What separates cells: comma, semicolon, tab, pipe, space or a character."),
    DECIMAL("--decimal", "point|comma", "The decimal mark in the table."),
    ENCODING("--encoding", "NAME", "The encoding of the text, such as utf-8 or windows-1250."),
    DATE_FORMAT("--date-format", "FORMAT", "dmy, mdy, ymd, or a pattern such as dd/MM/yyyy."),
    SHEET("--sheet", "NAME", "The sheet of a workbook, by name or by number from 1."),
    HEADER("--header", "yes|no", "Whether a row names the columns.");

    /** The overrides for what the table reader detects. */
    public static final List<Flag> READING = List.of(SEPARATOR, DECIMAL, ENCODING, DATE_FORMAT, SHEET, HEADER);

    /** The options that turn a table into samples. */
    public static final List<Flag> SAMPLING = List.of(X, Y, BY, WEIGHTS, SLOPES, CURVATURES, TIES);

    private static final String REPEATS = "...";

    private final String names;
    private final String label;
    private final String help;

    Flag(String names, String label, String help) {
        this.names = names;
        this.label = label;
        this.help = help;
    }

    public String[] names() {
        return names.split(" ", -1);
    }

    /** Returns the placeholder for the value, which is empty for a switch. */
    public String label() {
        return repeats() ? label.substring(0, label.length() - REPEATS.length()) : label;
    }

    public boolean repeats() {
        return label.endsWith(REPEATS);
    }

    /** Returns the words that the value is one of, or none if it is free. */
    public List<String> choices() {
        return label.indexOf('|') < 0 ? List.of() : List.of(label.split("\\|", -1));
    }

    public String help() {
        return help;
    }

    /** Returns the name by which messages and lookups know the option. */
    @Override
    public String toString() {
        return names()[0];
    }
}
