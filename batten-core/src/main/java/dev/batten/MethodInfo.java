package dev.batten;

import dev.batten.catalogue.internal.Catalogue;
import java.util.ArrayList;
import java.util.List;

/** One line of the {@linkplain Methods#catalogue() catalogue}. The properties are those of the default options. */
public final class MethodInfo {
    /** The kind of job that a method does. */
    public enum Family {
        /** Passes through the samples. */
        CLASSICAL,
        /** Passes through the samples and keeps their direction or their bend. */
        SHAPE_PRESERVING,
        /** Passes near noisy samples. */
        SMOOTHING,
        /** Fits values on a grid, of two axes or any number, or at scattered sites. */
        SURFACE
    }

    /** A key that a method's spec may hold. */
    public static final class Option {
        private final String key;
        private final String values;
        private final String summary;

        private Option(Catalogue.Option option) {
            key = option.key();
            values = option.values();
            summary = option.summary();
        }

        /** {@return the word before the equals sign} */
        public String key() {
            return key;
        }

        /** {@return the values that it takes, for people to read} */
        public String values() {
            return values;
        }

        /** {@return what it does, and its default} */
        public String summary() {
            return summary;
        }

        @Override
        public String toString() {
            return key + "=" + values;
        }
    }

    private final String name;
    private final Family family;
    private final String summary;
    private final String smoothness;
    private final String shapeKept;
    private final String order;
    private final List<Option> options;

    MethodInfo(Family family, Catalogue.Entry<?> entry) {
        this.family = family;
        name = entry.name();
        summary = entry.summary();
        smoothness = entry.traits().smoothness();
        shapeKept = entry.traits().shapeKept();
        order = entry.traits().order();
        List<Option> described = new ArrayList<>();
        for (Catalogue.Option option : entry.options()) {
            described.add(new Option(option));
        }
        options = List.copyOf(described);
    }

    /** {@return the name that starts the method's spec} */
    public String name() {
        return name;
    }

    /** {@return the kind of job that the method does} */
    public Family family() {
        return family;
    }

    /** {@return one line on what the method is for} */
    public String summary() {
        return summary;
    }

    /** {@return the continuity, for people to read, such as {@code C2}} */
    public String smoothness() {
        return smoothness;
    }

    /** {@return the shapes of the data that the curve keeps, for people to read, or {@code none}} */
    public String shapeKept() {
        return shapeKept;
    }

    /** {@return the power of the gap at which the error falls on smooth data, for people to read} */
    public String order() {
        return order;
    }

    /** {@return the keys that the method's spec may hold} */
    public List<Option> options() {
        return options;
    }

    @Override
    public String toString() {
        return name + ": " + summary;
    }
}
