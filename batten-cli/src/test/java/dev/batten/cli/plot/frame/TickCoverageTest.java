package dev.batten.cli.plot.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

/** Whatever its range, a panel or a logarithmic axis has labels enough to be read, and room for them. */
class TickCoverageTest {
    private static void assertReadable(AxisTicks axis, double pixels) {
        List<AxisTicks.Tick> ticks = axis.labelled();
        assertThat(ticks).hasSizeGreaterThan(1).allMatch(tick -> tick.at() > -0.01 && tick.at() < pixels + 0.01);
        assertThat(ticks).map(AxisTicks.Tick::label).doesNotHaveDuplicates();
        for (int i = 1; i < ticks.size(); i++) {
            assertThat(ticks.get(i).at() - ticks.get(i - 1).at()).isGreaterThan(PlotFrame.LINE);
        }
    }

    @Property(seed = "1", tries = 500)
    void aPanel(
            @ForAll @DoubleRange(min = -10, max = 10) double low,
            @ForAll @DoubleRange(min = -2, max = 2) double logSpan,
            @ForAll @IntRange(min = 140, max = 240) int pixels) {
        assertReadable(
                AxisTicks.ofHeight(new PixelScale(low, low + Math.pow(10, logSpan), 0.04, pixels), null), pixels);
    }

    @Property(seed = "2", tries = 500)
    void aLogarithmicAxis(
            @ForAll @DoubleRange(min = -30, max = 8) double low,
            @ForAll @DoubleRange(min = -4, max = 2.4) double logDecades,
            @ForAll boolean horizontal) {
        var scale = new PixelScale(low, low + Math.pow(10, logDecades), 0.04, horizontal ? 640 : 400);
        AxisTicks axis = AxisTicks.ofLogarithms(scale, horizontal);
        assertReadable(axis, scale.pixels());
        assertThat(!horizontal || new AxisTicks(axis.labelled(), "").isLegible())
                .isTrue();
    }
}
