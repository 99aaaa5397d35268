package dev.batten.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.cli.Sandbox;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** What the plot command puts into a drawing. The drawing itself is tested in its own package. */
class PlotTest extends Sandbox {
    private static List<String> texts(Run run) throws Exception {
        NodeList nodes = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(run.out())))
                .getElementsByTagName("text");
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }

    @Test
    void namesColumnsAndMethods() throws Exception {
        assertThat(texts(ok("plot examples/pressure.csv -m cubic -m pchip --title Mercury")))
                .contains("Mercury", "temperature", "pressure", "samples", "cubic", "pchip");
    }

    @Test
    void aSmootherHasABandAndItsDerivativeNone() throws Exception {
        assertThat(texts(ok("plot examples/mcycle.csv -m smooth"))).contains("± 2 standard errors");
        assertThat(texts(ok("plot examples/mcycle.csv -m smooth -d 1")))
                .contains("slope of accel")
                .doesNotContain("± 2 standard errors", "samples");
    }

    @Test
    void aRangeOfDatesNarrowsTheAxis() throws Exception {
        assertThat(texts(ok("plot examples/co2.csv"))).contains("1970", "1990");
        assertThat(texts(ok("plot examples/co2.csv --from 1980-01-01")))
                .contains("1990")
                .doesNotContain("1970");
        assertThat(badData("plot examples/co2.csv --from 2001-01-01 --to 2002-01-01", ""))
                .contains("outside");
    }

    @Test
    void aGridIsASurfaceUnlessColumnsAreChosen() throws Exception {
        assertThat(ok("plot examples/volcano.csv").out()).contains("contours");
        String rows = ok("surface examples/volcano.csv --points 12").out();
        assertThat(ok("plot -", rows).out()).contains("contours");
        assertThat(ok("plot examples/volcano.csv -y 100,300").out()).doesNotContain("contours");
        assertThat(badUsage("plot examples/volcano.csv -d 1")).contains("to a surface");
    }

    @Test
    void drawsGroupsModelsAndClosedCurves() throws Exception {
        String table = "g,x,y\nup,0,0\nup,1,1\nup,2,3\ndown,0,3\ndown,1,0\ndown,2,-1\n";
        assertThat(texts(ok("plot - --by g", table))).contains("up", "down");
        assertThat(texts(ok("plot - --by g --closed", table))).contains("up", "down");
        assertThat(texts(ok("plot -", ok("fit - --by g -o -", table).out()))).contains("up", "down");
    }

    @Test
    void namesStayText() throws Exception {
        Run run = ok("plot -", "<script>,=1+1\n0,0\n1,1\n");
        assertThat(run.out()).doesNotContain("<script");
        assertThat(texts(run)).contains("<script>", "=1+1");
    }
}
