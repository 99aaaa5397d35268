package dev.batten.io.table;

import static dev.batten.io.table.Tables.READER;
import static dev.batten.io.table.Tables.read;
import static dev.batten.io.table.Tables.refusal;
import static dev.batten.io.table.Tables.values;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.io.table.internal.TableHints;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DamagedTablesTest {
    private static final String[] DEBRIS = {
        ",",
        ";",
        "\t",
        " ",
        "|",
        "\"",
        "\n",
        "\r",
        "#",
        ".",
        "-",
        "e",
        "/",
        ":",
        "\0",
        "é",
        "\uFEFF",
        "\uFFFF",
        "9999999999",
        "Total",
        "{",
        "]",
        "~",
        "%",
        "NA",
        "(",
        "sep=",
        "<",
        ">",
        "'"
    };
    private static final String[] TABLES = {
        "Title\ndate,y,label\n2020-01-30,1.5,a\n2020-01-31,,b\n2020-02-01,-3,c\n",
        "# t y\n1/2/2020 10:00 2\n1/13/2020 11:00 4\n",
        "x/y;0;1,5;3\n0;1;2;3\n1;4;5;6\n",
        "1,2\n3,4\n",
        "x,y\ns,m\n1,2\n",
        "5"
    };

    private static final List<String> PUBLISHED = published();

    private static List<String> published() {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/tables"))) {
            List<String> texts = new ArrayList<>();
            for (Path file : files.sorted().toList()) {
                texts.add(Files.readString(file));
            }
            return texts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Property(seed = "71", tries = 2500)
    void damagedTextGivesAResultOrACleanError(@ForAll long seed) throws IOException {
        var random = new SplittableRandom(seed);
        TableReader reader = random.nextInt(3) > 0 ? READER : READER.withHeader(random.nextBoolean());
        reader = random.nextInt(5) > 0 ? reader : reader.withSeparator(", ;".charAt(random.nextInt(3)));
        reader = random.nextInt(5) > 0 ? reader : reader.withDateFormat("d/M/yy");
        exercise(reader, damage(TABLES[random.nextInt(TABLES.length)], random).getBytes(UTF_8));
    }

    @Property(seed = "72", tries = 300)
    void damagedSheetsGiveAResultOrACleanError(@ForAll long seed) throws IOException {
        var random = new SplittableRandom(seed);
        Map<String, String> parts = Workbooks.parts(false, TABLES[0]);
        String part = List.copyOf(parts.keySet()).get(random.nextBoolean() ? 0 : random.nextInt(parts.size()));
        parts.put(part, damage(parts.get(part), random));
        exercise(READER, Workbooks.zip(parts));
    }

    @Property(seed = "77", tries = 600)
    void damagedFormatsGiveAResultOrACleanError(@ForAll long seed) throws IOException {
        var random = new SplittableRandom(seed);
        String text = switch (random.nextInt(8)) {
            case 0 -> OtherFormatsTest.GPX;
            case 1 -> OtherFormatsTest.LAS;
            case 2 -> OtherFormatsTest.GRID;
            default -> PUBLISHED.get(random.nextInt(PUBLISHED.size()));
        };
        exercise(
                READER.withTranspose(random.nextInt(5) == 0),
                damage(text, random).getBytes(UTF_8));
    }

    @Property(seed = "78", tries = 200)
    void aFlippedBitNeverChangesTheNumbersInGzip(@ForAll long seed) throws IOException {
        flipABit(OtherFormatsTest.gzip("x,y\n1,2\n3,4".getBytes(UTF_8)), new SplittableRandom(seed));
    }

    /** The format has no checksum, so a result may well differ. */
    @Property(seed = "79", tries = 100)
    void damagedOldWorkbooksGiveAResultOrACleanError(@ForAll long seed) throws IOException {
        var random = new SplittableRandom(seed);
        byte[] book = Tables.resource("workbooks/libreoffice.xls");
        random.ints(3, 8, book.length).forEach(at -> book[at] = (byte) random.nextInt(256));
        exercise(READER, random.nextInt(9) > 0 ? book : Arrays.copyOf(book, random.nextInt(8, book.length)));
    }

    @Property(seed = "73", tries = 200)
    void aFlippedBitNeverChangesAWorkbooksNumbers(@ForAll long seed) throws IOException {
        flipABit(Workbooks.of("x,y\n1,2\n3,4"), new SplittableRandom(seed));
    }

    private static void flipABit(byte[] book, SplittableRandom random) {
        book[random.nextInt(4, book.length)] ^= (byte) (1 << random.nextInt(8));
        try {
            assertThat(values(read(READER, book))).isDeepEqualTo(new double[][] {{1, 3}, {2, 4}});
        } catch (TableException e) {
            assertClean(e);
        }
    }

    @Property(seed = "74", tries = 600)
    void aMistypedCellIsNeverSkippedInSilence(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        String[][] cells = new String[random.nextInt(4, 9)][random.nextInt(2, 4)];
        for (String[] row : cells) {
            Arrays.setAll(row, c -> Double.toString(random.nextInt(-999, 999) / 4.0));
        }
        int row = random.nextInt(cells.length);
        int column = random.nextInt(cells[0].length);
        var typo = new StringBuilder(cells[row][column]);
        cells[row][column] = typo.insert(random.nextInt(typo.length() + 1), "Oq?_".charAt(random.nextInt(4)))
                .toString();
        String separator = List.of(",", ";", "\t", " ").get(random.nextInt(4));
        boolean header = random.nextBoolean();
        String text = (header ? String.join(separator, List.of("a", "b", "c").subList(0, cells[0].length)) + "\n" : "")
                + Stream.of(cells).map(r -> String.join(separator, r)).collect(Collectors.joining("\n"));
        assertThat(refusal(text).line()).as(text).isEqualTo(row + (header ? 2 : 1));
    }

    private static String damage(String text, SplittableRandom random) {
        var damaged = new StringBuilder(text);
        for (int edits = random.nextInt(1, 5); edits > 0; edits--) {
            int at = random.nextInt(damaged.length() + 1);
            int end = at + (random.nextInt(12) == 0 ? 99 : random.nextInt(3));
            damaged.replace(at, end, random.nextInt(4) == 0 ? "" : DEBRIS[random.nextInt(DEBRIS.length)]);
        }
        return damaged.toString();
    }

    private static void exercise(TableReader reader, byte[] bytes) throws IOException {
        try {
            Table table = read(reader, bytes);
            assertThat(table.columns()).isNotEmpty();
            table.writeFilled(Map.of(), new StringWriter());
            for (double[] column : values(table)) {
                assertThat(column).hasSize(table.rowCount()).doesNotContain(Double.POSITIVE_INFINITY);
            }
            if (!TableHints.timeParts(table).isEmpty()) {
                assertThat(table.joinTime(TableHints.timeParts(table)).times()).hasSize(table.rowCount());
            }
            assertThat(table.headerNumbers()).hasSize(table.columns().size() - 1);
        } catch (TableException e) {
            assertClean(e);
        }
    }

    private static void assertClean(TableException e) {
        assertThat(e.getMessage()).startsWith("t.csv").endsWith(".").doesNotContain("\n", "Exception", " null");
        for (Throwable cause = e.getCause(); cause != null; cause = cause.getCause()) {
            // Wrapping a library's failure must not hide one of ours.
            StackTraceElement[] stack = cause.getStackTrace();
            assertThat(stack.length > 0 && stack[0].getClassName().startsWith("dev.batten"))
                    .as("%s", cause)
                    .isFalse();
        }
    }
}
