package dev.batten;

import static dev.batten.MethodInfo.Family.SHAPE_PRESERVING;

import dev.batten.Catalogue.Traits;
import dev.batten.function.Method;

/** The catalogue's lines for shape-preserving interpolation. */
final class ShapeEntries {
    private ShapeEntries() {}

    static void addTo(Catalogue<Method> catalogue) {
        catalogue.add(
                SHAPE_PRESERVING,
                "pchip",
                "local monotone cubic; never overshoots",
                new Traits("C1", "monotone", "2 to 3"),
                spec -> Methods.pchip());
    }
}
