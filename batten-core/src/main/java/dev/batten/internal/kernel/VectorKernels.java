package dev.batten.internal.kernel;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Looks once for the optional Vector API kernels. Their absence is normal, so the plain ones stand in silently. */
public final class VectorKernels {
    public static final CubicWalk CUBIC_WALK = find();

    private VectorKernels() {}

    private static CubicWalk find() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty() || !hasOptimisingCompiler()) {
            return new CubicWalk();
        }
        try {
            return ServiceLoader.load(CubicWalk.class, CubicWalk.class.getClassLoader())
                    .findFirst()
                    .filter(CubicWalk::isFast)
                    .orElseGet(CubicWalk::new);
        } catch (ServiceConfigurationError | LinkageError incubatorChanged) {
            // An incubating API may differ in a later Java; the plain loops give the same bits.
            return new CubicWalk();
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
