package dev.batten.cli.message;

/** Text for a terminal of 80 columns: terms on the left, and their wrapped explanations on the right. */
public final class TwoColumnText {
    private static final int WIDTH = 80;

    private final StringBuilder text = new StringBuilder();
    private final int indent;

    public TwoColumnText(int indent) {
        this.indent = indent;
    }

    public TwoColumnText line(String line) {
        text.append(line).append('\n');
        return this;
    }

    public TwoColumnText heading(String heading) {
        return line("").line(heading);
    }

    public TwoColumnText row(String term, String explanation) {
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
