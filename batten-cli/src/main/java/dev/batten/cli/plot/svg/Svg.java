package dev.batten.cli.plot.svg;

/** Markup under construction. Every text and attribute is escaped here, and nowhere else. */
public final class Svg {
    private final StringBuilder out = new StringBuilder();

    /** Adds an empty element. Attributes alternate between name and value; an empty value is left out. */
    public Svg add(String tag, Object... attributes) {
        start(tag, attributes).append("/>\n");
        return this;
    }

    public Svg add(Svg fragment) {
        out.append(fragment.out);
        return this;
    }

    public Svg open(String tag, Object... attributes) {
        start(tag, attributes).append(">\n");
        return this;
    }

    public Svg close(String tag) {
        out.append("</").append(tag).append(">\n");
        return this;
    }

    /** Adds an element that holds a text, unless the text is empty. */
    public Svg text(String tag, String text, Object... attributes) {
        if (!text.isEmpty()) {
            start(tag, attributes).append('>').append(escape(text));
            close(tag);
        }
        return this;
    }

    public int length() {
        return out.length();
    }

    private StringBuilder start(String tag, Object... attributes) {
        out.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            String value = attributes[i + 1] instanceof Double number ? number(number) : attributes[i + 1].toString();
            if (!value.isEmpty()) {
                out.append(' ')
                        .append(attributes[i])
                        .append("=\"")
                        .append(escape(value))
                        .append('"');
            }
        }
        return out;
    }

    /** Returns a coordinate to a tenth of a pixel. */
    public static String number(double pixels) {
        return tenths(Math.round(pixels * 10));
    }

    public static String tenths(long tenths) {
        long size = Math.abs(tenths);
        return (tenths < 0 ? "-" : "") + size / 10 + (size % 10 == 0 ? "" : "." + size % 10);
    }

    private static String escape(String text) {
        return TextMetrics.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
