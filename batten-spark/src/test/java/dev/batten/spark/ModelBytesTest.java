package dev.batten.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batten.Methods;
import dev.batten.data.SplineException;
import dev.batten.function.Spline;
import dev.batten.series.internal.axis.AxisKind;
import dev.batten.series.internal.axis.Position;
import dev.batten.series.internal.fit.AnchoredSpline;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

class ModelBytesTest {
    private static byte[] line(int points, double height) {
        double[] x = IntStream.range(0, points).asDoubleStream().toArray();
        Spline spline =
                Methods.linear().fit(x, Arrays.stream(x).map(v -> height * v).toArray());
        return ModelBytes.write(new GroupModel(
                "linear", "", AbscissaType.NUMBER, AnchoredSpline.over(AxisKind.NUMBER, Position.ZERO, spline), null));
    }

    @Test
    void version1IsStillRead() throws IOException {
        List<String> lines;
        try (InputStream in = ModelBytesTest.class.getResourceAsStream("/models-v1.tsv")) {
            lines = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
        }
        assertThat(lines).hasSizeGreaterThan(8);
        for (String line : lines) {
            String[] cells = line.split("\t", -1);
            GroupModel model = ModelBytes.read(Base64.getDecoder().decode(cells[5]));
            assertThat(List.of(model.method(), model.xType().label, model.extrapolation()))
                    .containsExactly(cells[0], cells[1], cells[2]);
            Object x = switch (model.xType()) {
                case NUMBER -> Double.valueOf(cells[3]);
                case BIGINT -> Long.valueOf(cells[3]);
                case DATE -> LocalDate.parse(cells[3]);
                case TIMESTAMP -> Instant.parse(cells[3]);
                case TIMESTAMP_NTZ -> LocalDateTime.parse(cells[3]);
            };
            assertThat(model.derivative(x, 0)).as(cells[0]).isEqualTo(Double.parseDouble(cells[4]));
        }
    }

    @Test
    void everyChangedOrMissingByteIsNoticed() {
        byte[] good = line(3, 1);
        for (int i = 0; i < good.length; i++) {
            byte[] changed = good.clone();
            changed[i] ^= 0x40;
            byte[] cut = Arrays.copyOf(good, i);
            assertThatThrownBy(() -> ModelBytes.read(changed)).isInstanceOf(SplineException.class);
            assertThatThrownBy(() -> ModelBytes.read(cut)).isInstanceOf(SplineException.class);
        }
    }

    @Test
    void aWrongCountIsRefusedEvenWithARightChecksum() {
        ByteBuffer bytes = ByteBuffer.wrap(line(3, 1)).putInt(8, Integer.MAX_VALUE);
        CRC32 crc = new CRC32();
        crc.update(bytes.array(), 0, bytes.capacity() - 4);
        bytes.putInt(bytes.capacity() - 4, (int) crc.getValue());
        assertThatThrownBy(() -> ModelBytes.read(bytes.array())).hasMessageContaining("counts 2147483647 items");
    }

    @Test
    void aNewerVersionIsRefusedAsSuch() {
        byte[] newer = line(3, 1);
        newer[7] = 3;
        assertThatThrownBy(() -> ModelBytes.read(newer)).hasMessageContainingAll("version 3", "Use a newer one");
    }

    @Test
    void equalModelsAreReadOnceUntilLargeOnesPushThemOut() {
        ModelCache cache = new ModelCache();
        GroupModel first = cache.get(line(3, 1));
        assertThat(cache.get(line(3, 2)).derivative(1, 0)).isEqualTo(2);
        assertThat(cache.get(line(3, 1))).isSameAs(first);
        for (int i = 0; i < 9; i++) {
            cache.get(line(40_000, i));
        }
        assertThat(cache.get(line(3, 1))).isNotSameAs(first);
    }
}
