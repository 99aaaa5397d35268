package dev.batten.cli.run;

/** Text for a terminal of 80 columns: terms on the left, and their wrapped explanations on the right. */
public final class TwoColumns {
    private static final int WIDTH = 80;

    private final StringBuilder text = new StringBuilder();
    private final int indent;

    public TwoColumns(int indent) {
        this.indent = indent;
    }

    public TwoColumns line(String line) {
        text.append(line).append('\n');
        return this;
    }

    public TwoColumns heading(String heading) {
        return line("").line(heading);
    }

    public TwoColumns row(String term, String explanation) {
        var line = new StringBuilder("  ").append(term.strip());
        boolean first = true;
        for (String word : explanation.split(" ", -1)) {
            if (first ? line.length() + 2 > indent : line.length() + 1 + word.length() > WIDTH) {
                line(line.toString());
                line.setLength(0);
            }
            line.append(" ".repeat(Math.max(1, indent - line.length()))).append(word);
            first = false;
        }
        return line(line.toString());
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
