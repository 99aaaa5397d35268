package dev.batten;

import dev.batten.function.Method;

/** The catalogue's lines for smoothing. */
final class SmoothingEntries {
    private SmoothingEntries() {}

    static void addTo(Catalogue<Method> catalogue) {}
}
