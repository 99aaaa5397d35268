import org.jspecify.annotations.NullMarked;

/** The batten command. It has no Java API. */
@NullMarked
module dev.batten.cli {
    requires dev.batten.io;
    requires info.picocli;
    requires static org.jspecify;
}
