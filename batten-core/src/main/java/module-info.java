import org.jspecify.annotations.NullMarked;

/** Splines through tables of numbers. Start at {@code dev.batten.Methods}. */
@NullMarked
module dev.batten {
    requires static org.jspecify;

    exports dev.batten;
    exports dev.batten.data;
    exports dev.batten.function;
    exports dev.batten.interpolate;
}
