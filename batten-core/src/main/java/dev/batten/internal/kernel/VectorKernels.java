package dev.batten.internal.kernel;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Looks once for the optional Vector API kernels. Their absence is normal, so it is silent. */
public final class VectorKernels {
    public static final @Nullable CubicRuns CUBIC_RUNS = find();

    private VectorKernels() {}

    private static @Nullable CubicRuns find() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty() || !hasOptimisingCompiler()) {
            return null;
        }
        try {
            return ServiceLoader.load(CubicRuns.class, CubicRuns.class.getClassLoader())
                    .findFirst()
                    .filter(CubicRuns::isFast)
                    .orElse(null);
        } catch (ServiceConfigurationError | LinkageError incubatorChanged) {
            // An incubating API may differ in a later Java; the plain loops give the same bits.
            return null;
        }
    }

    /** Without HotSpot's C2 compiler the Vector API is emulated, and far slower than plain loops. */
    private static boolean hasOptimisingCompiler() {
        String mode = System.getProperty("java.vm.info", "");
        return System.getProperty("java.vm.name", "").contains("Server VM")
                && !mode.contains("interpreted")
                && !mode.contains("emulated-client");
    }
}
