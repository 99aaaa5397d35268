package dev.batten.io.table;

import static dev.batten.io.table.Tables.READER;
import static dev.batten.io.table.Tables.read;
import static dev.batten.io.table.Tables.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batten.data.SplineException;
import dev.batten.io.table.TableException.Setting;
import dev.batten.io.table.internal.reading.TableLimits;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FormatsTest {
    @Test
    void windows1252MayShowLateInAFile() {
        String text = "x,label\n" + "1,a\n".repeat(20_000) + "2,€é";
        Table table = read(READER, text.getBytes(Charset.forName("windows-1252")));
        assertThat(table.column(2).text(20_000)).isEqualTo("€é");
        assertThat(table.notes()).singleElement().asString().contains("Windows-1252");
        assertThat(read("1,€😀\n".repeat(20_000)).notes()).isEmpty();
    }

    @Test
    void aGivenEncodingIsStrict() {
        Charset cyrillic = Charset.forName("windows-1251");
        byte[] bytes = "# c\nвремя,y\n1,2".getBytes(cyrillic);
        assertThat(read(READER.withEncoding(cyrillic), bytes).column(1).name()).isEqualTo("время");
        TableException e = refusal(READER.withEncoding(UTF_8), bytes);
        assertThat(e.setting()).contains(Setting.ENCODING);
        assertThat(e.line()).isEqualTo(2);
    }

    @Test
    void namesFormatsItCannotRead() throws IOException {
        assertThat(refusal(READER, new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}))
                .hasMessageContaining("damaged");
        assertThat(refusal(READER, Workbooks.zip(Map.of("content.xml", "")))).hasMessageContaining(".ods");
        assertThat(refusal(READER, Workbooks.zip(Map.of("a.csv", "1,2")))).hasMessageContaining("zip archive");
        assertThat(refusal(READER, new byte[999])).hasMessageContaining("binary");
        assertThat(refusal("")).hasMessageContaining("empty");
        assertThatThrownBy(() -> READER.read(Path.of("absent.csv"))).hasMessageContaining("no such file");
        assertThatThrownBy(() -> READER.read(null)).isInstanceOf(SplineException.class);
    }

    @Test
    void refusesWhatIsBeyondTheLimits() throws IOException {
        assertThat(refusal("1".repeat(TableLimits.ROW_CHARACTERS + 1))).hasMessageContaining("characters long");
        assertThat(refusal("1,".repeat(TableLimits.COLUMNS + 1))).hasMessageContaining("100000 columns");
        assertThat(refusal("x,y\n1,2\n3,\"" + "4,5\n".repeat(TableLimits.ROW_CHARACTERS))
                        .line())
                .isEqualTo(3);
        byte[] zip = Workbooks.of("1,2");
        int directory = new String(zip, Charset.forName("ISO-8859-1")).indexOf("PK\1\2");
        zip[directory + 27] = (byte) 0xF0; // the top byte of the unpacked size
        assertThat(refusal(READER, zip)).hasMessageContaining("over 2 GB");
    }

    @Test
    void refusesACellBeyondTheLastColumn() throws IOException {
        Map<String, String> parts = Workbooks.parts(false, "x,y r='ABCD'\n1,2");
        assertThat(read(READER, Workbooks.zip(parts)).column(2).name()).isEqualTo("y r='ABCD'");
        parts.replaceAll((name, xml) -> xml.replace("'B2'", "'BBBBBBB2'"));
        assertThat(refusal(READER, Workbooks.zip(parts))).hasMessageContaining("address");
    }

    @Test
    void choosesASheet() throws IOException {
        byte[] book = Workbooks.of("Notes\nSee below", "x,y\n1,2\n3,4", "x,y\n5,6\n7,8");
        assertThat(read(READER, book).notes()).singleElement().asString().contains("sheet \"S2\"");
        assertThat(read(READER.withSheet("s3"), book).column(1).numbers()).containsExactly(5, 7);
        assertThat(read(READER.withSheet("2"), book).column(1).numbers()).containsExactly(1, 3);
        assertThat(refusal(READER.withSheet("z"), book).setting()).contains(Setting.SHEET);
    }

    @Test
    void readsEachTypeOfCell() throws IOException {
        byte[] book = Workbooks.of("""
                t,y,bad,pending,clock
                s='2'><v>43894.5451388889</v>,><f>1+1</f><v>2</v>,1,1,s='4'><v>0.5</v>
                s='1'><f>A2+1</f><v>43895</v>,t='e'><v>#N/A</v>,t='e'><f>1/0</f><v>#DIV/0!</v>,><f>B2</f>
                t='str'><f>Z1</f><v>2020-03-06</v>,s='3'><v>1.234</v>,3,3
                s='1'><v>59</v>,t='e'><f>NA()</f><v>#N/A</v>,4,4
                """);
        Table table = read(READER.withDecimalMark(',').withDateFormat("dmy"), book);
        assertThat(Arrays.stream(table.column("t").times()).mapToObj(TimeEncoding.date()::format))
                .containsExactly("2020-03-04T13:05:00", "2020-03-05", "2020-03-06", "1900-02-28");
        assertThat(Arrays.toString(table.column("y").numbers())).isEqualTo("[2.0, NaN, 1.234, NaN]");
        assertThat(table.column("clock").text(0)).isEqualTo("12:00:00");
        assertThatThrownBy(table.column("bad")::numbers).hasMessageContaining("line 3, column 3: \"#DIV/0!\"");
        assertThatThrownBy(table.column("pending")::numbers).hasMessageContaining("=B2");
    }
}
