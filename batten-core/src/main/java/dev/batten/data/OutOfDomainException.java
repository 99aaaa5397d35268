package dev.batten.data;

/** A query outside the domain when no extrapolation was chosen. */
public final class OutOfDomainException extends SplineException {
    private static final long serialVersionUID = 1L;

    /** The name of the coordinate. */
    private final String coordinate;

    /** The refused value. */
    private final double query;

    /** The lower end of the domain. */
    private final double from;

    /** The upper end of the domain. */
    private final double to;

    /**
     * Creates an exception.
     *
     * @param coordinate the name of the coordinate, such as {@code x}
     * @param query the refused value
     * @param domain the values that are served
     */
    public OutOfDomainException(String coordinate, double query, Interval domain) {
        this(
                coordinate,
                query,
                domain,
                "Keep queries inside it, or call withExtrapolation with Extrapolation.NAN, CLAMP, LINEAR, EXTEND or PERIODIC.");
    }

    /**
     * Creates an exception for a query that no extrapolation would serve.
     *
     * @param coordinate the name of the coordinate, such as {@code t}
     * @param query the refused value
     * @param domain the values that are served
     * @param remedy the sentence that ends the message
     */
    public OutOfDomainException(String coordinate, double query, Interval domain, String remedy) {
        super(coordinate + " = " + query + " is outside the domain " + domain + ". " + remedy);
        this.coordinate = coordinate;
        this.query = query;
        this.from = domain.from();
        this.to = domain.to();
    }

    /** {@return the name of the coordinate that was out of range} */
    public String coordinate() {
        return coordinate;
    }

    /** {@return the refused value} */
    public double query() {
        return query;
    }

    /** {@return the values that are served} */
    public Interval domain() {
        return new Interval(from, to);
    }
}
