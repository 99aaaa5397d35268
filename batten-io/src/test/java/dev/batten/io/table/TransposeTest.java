package dev.batten.io.table;

import static dev.batten.io.table.Tables.READER;
import static dev.batten.io.table.Tables.filled;
import static dev.batten.io.table.Tables.names;
import static dev.batten.io.table.Tables.read;
import static dev.batten.io.table.Tables.resource;
import static dev.batten.io.table.Tables.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransposeTest {
    private static final TableReader ACROSS = READER.withTranspose(true).withDateFormat("mdy");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            indicator.csv    | year;Aland;Borduria;Carpania, Rep. | BOR          | 3 | 1963       | 52.5
            databank.csv     | year;Aland;Borduria;Dorado         | Dorado       | 1 | 2001       | 2.25
            yields.csv       | years;05/20/2025;05/19/2025        | 05/19/2025   | 2 | 0.25       | 4.41
            swaps.csv        | years;EUR;USD                      | USD          | 5 | 10         | 4.1
            cases-by-day.csv | date;Aland;North Dorado            | South Dorado | 2 | 1579824000 | 4
            """)
    void theHeaderBecomesX(String file, String header, String series, int row, double x, double y) throws IOException {
        byte[] bytes = resource("tables/" + file);
        assertThat(read(READER, bytes).notes()).anyMatch(note -> note.endsWith("withTranspose(true)."));
        assertThatThrownBy(() -> read(READER, bytes).column(series)).hasMessageContaining("withTranspose");
        Table table = read(ACROSS, bytes);
        assertThat(names(table)).startsWith(header);
        assertThat(values(table)[0][row]).isEqualTo(x);
        assertThat(table.column(series).numbers()[row]).isEqualTo(y);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t,5,1,2          | 5    | 2
            site,5m,10m,20m  | 5    | 20
            id,400 nm,410 nm,420 nm | 400 | 420
            year,Jan,Feb,Mar | 1    | 3
            """)
    void otherHeadersGiveTheirNumbers(String header, double first, double last) {
        Table table = read(ACROSS, header + "\na,7,8,9");
        assertThat(table.column(1).numbers()).startsWith(first).endsWith(last);
        assertThat(table.column("a").numbers()).containsExactly(7, 8, 9);
    }

    @Test
    void labelsMayFollowTheSeries() {
        assertThat(names(read(ACROSS, "1Y,2Y,curve\n3,4,EUR\n5,6,USD"))).isEqualTo("years;EUR;USD");
    }

    @Test
    void faultsAndFillingsKeepTheirPlacesInTheFile() {
        String text = "land,code,2000,2001,2002\nA,a,1,%s,3\nB,b,4,,6x\n";
        Table table = read(ACROSS, text.replace("%s", ".."));
        assertThatThrownBy(table.column("B")::numbers).hasMessageContaining("line 3, column 5: \"6x\"");
        assertThat(filled(table, "A", 2)).isEqualTo(text.replace("%s", "2"));
    }
}
