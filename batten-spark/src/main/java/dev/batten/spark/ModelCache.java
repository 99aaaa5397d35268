package dev.batten.spark;

import dev.batten.data.SplineException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The models that a function read last. Each task gets its own empty copy. It holds several, since one registered
 * function serves every model column of a query, in turn.
 */
final class ModelCache implements Serializable {
    private static final long serialVersionUID = 1L;

    private static final long BUDGET_BYTES = 4 << 20;
    private static final int ALWAYS_KEPT = 8;

    private record Stored(
            @SuppressWarnings("ArrayRecordComponent") byte[] bytes) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Stored stored && Arrays.equals(bytes, stored.bytes);
        }

        @Override
        public int hashCode() {
            return ModelBytes.storedChecksum(bytes);
        }
    }

    private transient @Nullable Map<Stored, GroupModel> recent;
    private transient long heldBytes;

    // On the driver, where Spark evaluates local data, queries on several threads share one instance.
    synchronized GroupModel get(Object value) {
        if (!(value instanceof byte[] bytes)) {
            throw new SplineException("The first argument is a "
                    + value.getClass().getSimpleName() + ", not a model. Pass a column from GroupedSplines.fit.");
        }
        if (recent == null) {
            recent = new LinkedHashMap<>(16, 0.75f, true);
        }
        Stored key = new Stored(bytes);
        GroupModel model = recent.get(key);
        if (model == null) {
            model = ModelBytes.read(bytes);
            recent.put(key, model);
            heldBytes += bytes.length;
            Iterator<Stored> oldest = recent.keySet().iterator();
            while (heldBytes > BUDGET_BYTES && recent.size() > ALWAYS_KEPT) {
                heldBytes -= oldest.next().bytes.length;
                oldest.remove();
            }
        }
        return model;
    }
}
