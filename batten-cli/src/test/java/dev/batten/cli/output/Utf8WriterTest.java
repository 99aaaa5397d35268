package dev.batten.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class Utf8WriterTest {
    @Test
    void textCutAnywhereGetsTheBytesOfTheJdk() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder built = new StringBuilder();
        while (built.length() < 400_000) {
            built.append(random.nextInt(40) == 0 ? "°é\uD83D\uDE00" : "12.5,7\n");
        }
        char[] text = built.toString().toCharArray();
        var bytes = new ByteArrayOutputStream();
        var writer = new Utf8Writer(bytes);
        for (int from = 0, length; from < text.length; from += length) {
            length = Math.min(text.length - from, random.nextInt(5000) == 0 ? 70_000 : random.nextInt(20));
            writer.write(text, from, length);
        }
        writer.flush();
        assertArrayEquals(built.toString().getBytes(UTF_8), bytes.toByteArray());
    }
}
