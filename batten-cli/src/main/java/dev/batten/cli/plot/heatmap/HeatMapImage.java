package dev.batten.cli.plot.heatmap;

import dev.batten.cli.plot.svg.Svg;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Shades as an embedded PNG of a byte to a node, whose size is bounded however rough the surface is. */
final class HeatMapImage {
    /** Stops on van der Walt and Smith's viridis (CC0), which brightens steadily for every kind of colour vision. */
    private static final int[] STOPS = {
        0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
    };

    /** Colour 0 is transparent. */
    private static final int SHADES = 255;

    private HeatMapImage() {}

    /** Fills a rectangle whose corners are the outermost nodes. Shades run from 0 to 1, row by row; NaN is left blank. */
    static Svg draw(double[] shades, int columns, double x, double width, double height) throws IOException {
        int rows = shades.length / columns;
        String data = "data:image/png;base64," + Base64.getEncoder().encodeToString(png(shades, columns, rows));
        return new Svg()
                .open(
                        "svg",
                        "x",
                        x,
                        "width",
                        width,
                        "height",
                        height,
                        "preserveAspectRatio",
                        "none",
                        "viewBox",
                        "0.5 0.5 " + (columns - 1) + " " + (rows - 1))
                .add(
                        "image",
                        "xmlns:xlink",
                        "http://www.w3.org/1999/xlink",
                        "width",
                        columns,
                        "height",
                        rows,
                        "xlink:href",
                        data)
                .close("svg");
    }

    private static byte[] png(double[] shades, int columns, int rows) throws IOException {
        var pixels = new ByteArrayOutputStream();
        try (var deflated = new DeflaterOutputStream(pixels)) {
            byte[] line = new byte[1 + columns];
            for (int row = 0; row < rows; row++) {
                for (int column = 0; column < columns; column++) {
                    double shade = shades[row * columns + column];
                    line[1 + column] = (byte) (Double.isFinite(shade) ? 1 + Math.round(shade * (SHADES - 1)) : 0);
                }
                deflated.write(line);
            }
        }
        var png = new ByteArrayOutputStream();
        png.writeBytes(new byte[] {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'});
        // Eight bits to a pixel, which index a palette.
        chunk(
                png,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(columns)
                        .putInt(rows)
                        .put((byte) 8)
                        .put((byte) 3)
                        .array());
        chunk(png, "PLTE", palette());
        chunk(png, "tRNS", new byte[1]);
        chunk(png, "IDAT", pixels.toByteArray());
        chunk(png, "IEND", new byte[0]);
        return png.toByteArray();
    }

    private static byte[] palette() {
        byte[] palette = new byte[3 * (1 + SHADES)];
        for (int shade = 0; shade < SHADES; shade++) {
            double place = shade * (STOPS.length - 1.0) / (SHADES - 1);
            int stop = Math.min((int) place, STOPS.length - 2);
            for (int channel = 0; channel < 3; channel++) {
                int from = (STOPS[stop] >> (16 - 8 * channel)) & 0xFF;
                int to = (STOPS[stop + 1] >> (16 - 8 * channel)) & 0xFF;
                palette[3 * (1 + shade) + channel] = (byte) Math.round(from + (to - from) * (place - stop));
            }
        }
        return palette;
    }

    private static void chunk(ByteArrayOutputStream png, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12)
                .putInt(data.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(data);
        var check = new CRC32();
        check.update(chunk.array(), 4, data.length + 4);
        png.writeBytes(chunk.putInt((int) check.getValue()).array());
    }
}
