package dev.batten.cli.plot;

import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A plot read back by an XML parser. */
public record Drawing(String text, Element root) {
    private static final Pattern TOKEN = Pattern.compile("[A-Za-z]|-?[0-9.]+");

    public interface Plot {
        void write(Writer out) throws Exception;
    }

    public record Point(double x, double y) {}

    public static Drawing of(Plot plot) throws Exception {
        var out = new StringWriter();
        plot.write(out);
        var factory = DocumentBuilderFactory.newInstance();
        factory.setNamespaceAware(true);
        var bytes = new ByteArrayInputStream(out.toString().getBytes(StandardCharsets.UTF_8));
        return new Drawing(
                out.toString(), factory.newDocumentBuilder().parse(bytes).getDocumentElement());
    }

    public static List<Element> within(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    public List<Element> all(String kind) {
        return within(root, "*").stream()
                .filter(element -> element.getAttribute("class").equals(kind))
                .toList();
    }

    public Element first(String kind) {
        return all(kind).get(0);
    }

    public static List<String> words(Element parent) {
        return within(parent, "text").stream().map(Element::getTextContent).toList();
    }

    public static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }

    public static double parse(String label) {
        return Double.parseDouble(label.replace('−', '-'));
    }

    /** Reads a pixel off the axes' labels, as a person would. */
    public Point read(Point pixel) {
        return new Point(read("x-axis", "x", pixel.x), readY(pixel.y));
    }

    public double readY(double pixel) {
        return read("y-axis", "y", pixel + 4);
    }

    private double read(String axis, String attribute, double pixel) {
        List<Element> labels = within(first(axis), "text");
        Element from = labels.get(0);
        Element to = labels.get(labels.size() - 1);
        double t = (pixel - number(from, attribute)) / (number(to, attribute) - number(from, attribute));
        double first = parse(from.getTextContent());
        double last = parse(to.getTextContent());
        return isLogarithmic(axis)
                ? Math.exp(Math.log(first) * (1 - t) + Math.log(last) * t)
                : first * (1 - t) + last * t;
    }

    /** The caption of y is the one that is turned. */
    private boolean isLogarithmic(String axis) {
        return within(root, "text").stream()
                .anyMatch(text -> text.getTextContent().endsWith("(log scale)")
                        && text.hasAttribute("transform") == axis.equals("y-axis"));
    }

    /** Returns the corners of each unbroken part of a path, in pixels. */
    public static List<List<Point>> parts(Element path) {
        String transform = path.getAttribute("transform").replaceAll("[^0-9.]", "");
        double scale = transform.isEmpty() ? 1 : Double.parseDouble(transform);
        List<List<Point>> parts = new ArrayList<>();
        Matcher tokens = TOKEN.matcher(path.getAttribute("d"));
        char command = 'M';
        var at = new Point(0, 0);
        while (tokens.find()) {
            if (Character.isLetter(tokens.group().charAt(0))) {
                command = tokens.group().charAt(0);
                continue;
            }
            double a = scale * Double.parseDouble(tokens.group());
            double b =
                    command != 'h' && command != 'v' && tokens.find() ? scale * Double.parseDouble(tokens.group()) : 0;
            at = command == 'M'
                    ? new Point(a, b)
                    : command == 'v' ? new Point(at.x, at.y + a) : new Point(at.x + a, at.y + b);
            if (command == 'M' || command == 'm') {
                parts.add(new ArrayList<>());
            }
            parts.get(parts.size() - 1).add(at);
        }
        return parts;
    }

    /** Returns the corners of a path in the data's units. */
    public List<Point> corners(Element path) {
        List<Point> pixels = parts(path).stream().flatMap(List::stream).toList();
        Point origin = read(new Point(0, 0));
        Point unit = read(new Point(1, 1));
        return pixels.stream()
                .map(p -> new Point(origin.x + p.x * (unit.x - origin.x), origin.y + p.y * (unit.y - origin.y)))
                .toList();
    }
}
