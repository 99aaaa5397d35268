package dev.batten.series.internal.fit;

import dev.batten.data.SplineException;
import dev.batten.series.internal.axis.Position;

/** A query outside a series, with exact positions for each caller to word its own way. */
public final class BeyondSamplesException extends SplineException {
    private static final long serialVersionUID = 1L;

    public final Position query;
    public final Position first;
    public final Position last;

    /** The row that was being filled, or -1. */
    public final int row;

    BeyondSamplesException(Position query, AnchoredSpline curve, int row, SplineException cause) {
        super(String.valueOf(cause.getMessage()), cause);
        this.query = query;
        first = curve.first();
        last = curve.last();
        this.row = row;
    }
}
