package dev.batten.io.table;

import static dev.batten.io.table.Tables.READER;
import static dev.batten.io.table.Tables.read;
import static dev.batten.io.table.Tables.values;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batten.data.SplineException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WritingTest {
    @ParameterizedTest
    @CsvSource({
        "20,17,20",
        "-0.0,17,0",
        "2e-4,17,0.0002",
        "1.5e-12,17,1.5e-12",
        "1.6e9,17,1600000000",
        "2e23,17,2e23",
        "0.30000000000000004,17,0.30000000000000004",
        "0.30000000000000004,3,0.3",
        "-123456,2,-120000",
        "NaN,3,NaN"
    })
    void writesNumbersPlainly(double value, int digits, String expected) {
        var out = new StringWriter();
        CsvWriter.to(out).withDigits(digits).number(value).endRow();
        assertThat(out).hasToString(expected + "\n");
    }

    @Property(seed = "75", tries = 100)
    void numbersReadBackBitForBit(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        double[] values = random.longs(100)
                .mapToDouble(bits ->
                        bits % 2 == 0 ? Double.longBitsToDouble(bits) : Math.scalb((double) bits, -random.nextInt(90)))
                .filter(Double::isFinite)
                .toArray();
        var out = new StringWriter();
        CsvWriter csv = CsvWriter.to(out);
        for (double value : values) {
            csv.number(1).number(value).endRow();
        }
        assertThat(read(out.toString()).column(2).numbers()).containsExactly(values);
    }

    @Property(seed = "80", tries = 2000)
    void aShortDecimalIsWrittenAsItWasTyped(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        long digits = random.nextLong(-999_999_999_999_999L, 999_999_999_999_999L) >> random.nextInt(50);
        BigDecimal typed = BigDecimal.valueOf(digits, random.nextInt(8));
        var out = new StringWriter();
        CsvWriter.to(out).number(typed.doubleValue()).endRow();
        assertThat(out).hasToString(typed.stripTrailingZeros().toPlainString() + "\n");
    }

    @Test
    void textStaysText() {
        var out = new StringWriter();
        CsvWriter csv = CsvWriter.to(out);
        for (String text : List.of("#1", "=1+1", " @a", "-2+3", "-2.5", "a,\"b\"", "a;=1", "<script>")) {
            csv.text(text);
        }
        csv.endRow();
        assertThat(out).hasToString("\"#1\",'=1+1,' @a,'-2+3,-2.5,\"a,\"\"b\"\"\",\"a;=1\",<script>\n");
    }

    @Test
    void fillingKeepsEveryOtherCell() {
        String text =
                "Titel\nt;;y;z\n01.02.2020;;1,50;a b\n# c\n02.02.2020;;%s;\"a;b\"\n03.02.2020;;NA;007\nSumme;;1,50;\n";
        Table table = read(text.replace("%s", ""));
        var out = new StringWriter();
        table.writeFilled(Map.of(table.column("y"), new double[] {9, -2.25, NaN}), out);
        assertThat(out).hasToString(text.replace("%s", "-2,25"));
        assertThatThrownBy(() -> table.writeFilled(Map.of(table.column("y"), new double[1]), out))
                .isInstanceOf(SplineException.class);
    }

    @Test
    void aSheetIsFilledAsCsv() throws IOException {
        Table table = read(READER, Workbooks.of("t,=y\n2020-01-01,1.5\n2020-01-02"));
        var out = new StringWriter();
        table.writeFilled(Map.of(table.column(2), new double[] {0, 2}), out);
        assertThat(out).hasToString("t,'=y\n2020-01-01,1.5\n2020-01-02,2\n");
    }

    @Test
    void fillingKeepsTheBytesOfTheFile() {
        String text =
                "sep=;\n# \"so\" wie\n\nt;Größe €;Notiz\n0;1,5;+44 (0)20\n;;\n1;%s;\"a\nb\"\n\n2;3;@home\n3;4;-x\n\n";
        for (String encoding : List.of("UTF-8", "windows-1252", "UTF-16LE", "UTF-16BE")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                String saved = (encoding.startsWith("UTF") ? "\uFEFF" : "") + text.replace("\n", end);
                Charset charset = Charset.forName(encoding);
                Table table = read(READER, saved.replace("%s", "").getBytes(charset));
                var out = new ByteArrayOutputStream();
                table.writeFilled(Map.of(table.column(2), new double[] {0, 2.5, 0, 0}), out);
                assertThat(out.toByteArray())
                        .as(encoding)
                        .isEqualTo(saved.replace("%s", "2,5").getBytes(charset));
            }
        }
    }

    @Test
    void textInTwoEncodingsIsNotWrittenBack() {
        for (String bytes : List.of("x,\u00C3\u00A4 \u00E4\n1,2\n", "x,a\u008D\n1,2\n")) {
            Table table = read(READER, bytes.getBytes(StandardCharsets.ISO_8859_1));
            assertThatThrownBy(() -> table.writeFilled(Map.of(), new ByteArrayOutputStream()))
                    .hasMessageContaining("cannot be written back unchanged");
        }
    }
}
