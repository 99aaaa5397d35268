package dev.batten.series.internal.axis;

/** The positions from one to another, both included. */
public record Span(Position first, Position last) {
    public boolean contains(Position position) {
        return position.isBetween(first, last);
    }

    /** Returns the least span that holds this one and another. */
    public Span union(Span other) {
        return new Span(first.min(other.first), last.max(other.last));
    }
}
