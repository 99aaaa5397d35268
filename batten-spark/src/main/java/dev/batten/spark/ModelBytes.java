package dev.batten.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batten.data.SplineException;
import dev.batten.function.Spline;
import dev.batten.function.internal.form.FormData;
import dev.batten.function.internal.store.StoredSplines;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The stored form of a model, which docs/spark.md lays out. Users keep these bytes, so version 1 is read for ever.
 *
 * <p>A model is one binary value and not a struct, because Spark would box every number of a struct for every row.
 */
final class ModelBytes {
    private static final byte[] MAGIC = "BATTEN".getBytes(UTF_8);
    private static final short VERSION = 1;
    private static final int FRAME = MAGIC.length + Short.BYTES + Integer.BYTES;
    private static final int LARGEST = Integer.MAX_VALUE - 1024;

    private ModelBytes() {}

    static byte[] write(Model model) {
        FormData form = StoredSplines.store(model.spline());
        ByteBuffer out = ByteBuffer.allocate(size(model, form)).put(MAGIC).putShort(VERSION);
        header(model, form).forEach(text -> putText(out, text));
        boolean timed = model.axis() != Axis.NUMBER;
        out.putLong(timed ? model.first() : 0).putLong(timed ? model.last() : 0);
        out.putInt(form.scalars().size());
        form.scalars().forEach((name, value) -> putText(out, name).putDouble(value));
        out.putInt(form.arrays().size());
        form.arrays().forEach((name, values) -> {
            putText(out, name).putInt(values.length).asDoubleBuffer().put(values);
            out.position(out.position() + Double.BYTES * values.length);
        });
        return out.putInt(checksum(out.array())).array();
    }

    static Model read(byte[] bytes) {
        if (bytes.length < FRAME || !Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
            throw new SplineException(
                    "This binary value is not a Batten model. Pass a column from GroupedSplines.fit.");
        }
        ByteBuffer in = ByteBuffer.wrap(bytes, 0, bytes.length - Integer.BYTES).position(MAGIC.length);
        int version = Short.toUnsignedInt(in.getShort());
        if (version != VERSION) {
            throw new SplineException("The model has version " + version + ", and this Batten reads version " + VERSION
                    + ". Use a newer one.");
        }
        if (checksum(bytes) != storedChecksum(bytes)) {
            throw damaged("its checksum is wrong");
        }
        try {
            return readBody(in);
        } catch (BufferUnderflowException e) {
            throw damaged("it ends too early");
        }
    }

    /** Returns a hash of the whole model without reading it, or 0 for what is too short to be one. */
    static int storedChecksum(byte[] bytes) {
        return bytes.length < FRAME ? 0 : ByteBuffer.wrap(bytes).getInt(bytes.length - Integer.BYTES);
    }

    private static Model readBody(ByteBuffer in) {
        String method = text(in);
        String chosenMethod = text(in);
        String label = text(in);
        Axis axis = Arrays.stream(Axis.values())
                .filter(candidate -> candidate.label.equals(label))
                .findFirst()
                .orElseThrow(() -> damaged("\"" + label + "\" is no kind of x"));
        String extrapolation = text(in);
        FormData form = new FormData(text(in));
        long first = in.getLong();
        long last = in.getLong();
        for (int left = count(in, Double.BYTES); left > 0; left--) {
            form.put(text(in), in.getDouble());
        }
        for (int left = count(in, Integer.BYTES); left > 0; left--) {
            String name = text(in);
            double[] values = new double[count(in, Double.BYTES)];
            in.asDoubleBuffer().get(values);
            in.position(in.position() + Double.BYTES * values.length);
            form.put(name, values);
        }
        if (in.hasRemaining()) {
            throw damaged("it goes on after its end");
        }
        Spline spline = StoredSplines.restore(form);
        if (axis == Axis.NUMBER) {
            first = Axis.positionOf(spline.domain().from());
            last = Axis.positionOf(spline.domain().to());
        }
        return new Model(method, chosenMethod, axis, first, last, spline).withExtrapolation(extrapolation);
    }

    private static Stream<String> header(Model model, FormData form) {
        return Stream.of(model.method(), model.chosenMethod(), model.axis().label, model.extrapolation(), form.kind());
    }

    private static int size(Model model, FormData form) {
        long size = FRAME + 2L * Long.BYTES + 2L * Integer.BYTES;
        size += Stream.of(header(model, form), form.scalars().keySet().stream(), form.arrays().keySet().stream())
                .flatMap(texts -> texts)
                .mapToLong(text -> Integer.BYTES + (long) text.getBytes(UTF_8).length)
                .sum();
        size += (long) Double.BYTES * form.scalars().size();
        for (double[] values : form.arrays().values()) {
            size += Integer.BYTES + (long) Double.BYTES * values.length;
        }
        if (size > LARGEST) {
            throw new SplineException(
                    "The model would take " + size + " bytes, and a Spark value holds 2 GB. Split the group.");
        }
        return (int) size;
    }

    private static ByteBuffer putText(ByteBuffer out, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return out.putInt(bytes.length).put(bytes);
    }

    private static String text(ByteBuffer in) {
        byte[] bytes = new byte[count(in, 1)];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }

    /** Reads a count, and checks it against the bytes that are left before anything of that size is made. */
    private static int count(ByteBuffer in, int leastBytesEach) {
        int count = in.getInt();
        if (count < 0 || count > in.remaining() / leastBytesEach) {
            throw damaged("it counts " + count + " items in " + in.remaining() + " bytes");
        }
        return count;
    }

    private static int checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, bytes.length - Integer.BYTES);
        return (int) crc.getValue();
    }

    private static SplineException damaged(String problem) {
        return new SplineException("The model is damaged: " + problem + ". Restore it from a copy, or fit it again.");
    }
}
