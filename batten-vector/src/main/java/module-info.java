import org.jspecify.annotations.NullMarked;

/** Vector API kernels, which the core uses when the JVM runs with {@code --add-modules jdk.incubator.vector}. */
@NullMarked
module dev.batten.vector {
    requires dev.batten;
    // Static, so that this jar alone neither loads the incubator nor causes the JVM's warning about it.
    requires static jdk.incubator.vector;
    requires static org.jspecify;

    provides dev.batten.internal.kernel.CubicWalk with
            dev.batten.vector.VectorCubicWalk;
}
