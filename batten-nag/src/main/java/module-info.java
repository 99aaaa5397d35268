import org.jspecify.annotations.NullMarked;

/** The calling conventions of NAG's spline routines, over Batten. Batten is not affiliated with NAG. */
@NullMarked
module dev.batten.nag {
    requires transitive dev.batten;
    requires static org.jspecify;

    exports dev.batten.nag;
}
