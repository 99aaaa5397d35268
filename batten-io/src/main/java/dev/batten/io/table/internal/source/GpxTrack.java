package dev.batten.io.table.internal.source;

import dev.batten.io.table.internal.reading.Reading;
import dev.batten.io.table.internal.reading.RowBuffer;
import dev.batten.io.table.internal.reading.RowSink;
import dev.batten.io.table.internal.reading.TableLimits;
import dev.batten.io.table.internal.source.xml.XmlInput;
import dev.batten.io.table.internal.syntax.CellText;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;

/** Reads the points of a GPX file as time, lat, lon and ele: those of its tracks, or else of its routes or waypoints. */
final class GpxTrack {
    private static final List<String> NAMES = List.of("time", "lat", "lon", "ele");

    private final Reading reading;
    private final RowSink sink;
    private final RowBuffer row;
    private final boolean[] seen = new boolean[NAMES.size()];

    private record Point(long line, List<String> cells) {}

    private GpxTrack(Reading reading, RowSink sink) {
        this.reading = reading;
        this.sink = sink;
        row = new RowBuffer(reading);
    }

    static boolean recognises(String opening) {
        return opening.startsWith("<")
                && Pattern.compile("<(\\w+:)?gpx[\\s>]").matcher(opening).find();
    }

    static void read(Reading reading, Reader text, RowSink sink) {
        sink.begin(',', true);
        sink.declareNames(NAMES);
        try {
            new GpxTrack(reading, sink).read(new XmlInput(text));
        } catch (XMLStreamException e) {
            long line =
                    e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
            String problem = "The GPX file is damaged or cut short, or uses an entity of its own. Export it again.";
            throw reading.failure(line, 0, problem, e);
        }
    }

    private void read(XmlInput xml) throws XMLStreamException {
        List<Point> route = new ArrayList<>();
        List<Point> waypoints = new ArrayList<>();
        int segments = 0;
        boolean tracked = false;
        while (xml.nextWithin(0)) {
            switch (xml.name()) {
                case "trkseg" -> segments++;
                case "trkpt" -> {
                    add(point(xml));
                    tracked = true;
                }
                case "rtept" -> route.add(point(xml));
                case "wpt" -> waypoints.add(point(xml));
                default -> {}
            }
            if (route.size() + waypoints.size() > TableLimits.heapBytes() / 1000) {
                throw reading.error(xml.line(), "The route " + TableLimits.heapRemedy());
            }
        }
        if (!tracked) {
            (route.isEmpty() ? waypoints : route).forEach(this::add);
        } else if (segments > 1) {
            reading.note("Joined the " + segments + " segments of the track, in their order.");
        }
        // A column with neither a name nor a cell is left out.
        sink.declareNames(IntStream.range(0, seen.length)
                .mapToObj(c -> seen[c] ? NAMES.get(c) : "")
                .toList());
    }

    private static Point point(XmlInput xml) throws XMLStreamException {
        String[] cells = {"", xml.attribute("lat"), xml.attribute("lon"), ""};
        long line = xml.line();
        int depth = xml.depth();
        while (xml.nextWithin(depth)) {
            int column = NAMES.indexOf(xml.name());
            if (column >= 0 && xml.depth() == depth + 1) {
                cells[column] = xml.text().strip();
            }
        }
        return new Point(line, List.of(cells));
    }

    private void add(Point point) {
        row.begin(point.line);
        for (String cell : point.cells) {
            seen[row.size] |= !cell.isEmpty();
            row.add(cell.isEmpty() ? "" : CellText.NATIVE + cell);
        }
        sink.add(row);
    }
}
