package dev.batten.series.internal.fit;

import dev.batten.data.SplineException;
import dev.batten.series.internal.fit.SeriesColumns.Role;

/** A refusal that one of the {@link SeriesReadings} is to blame for. Each caller names the place and the remedy its own way. */
public final class ReadingException extends SplineException {
    private static final long serialVersionUID = 1L;

    /** What is wrong with the reading. */
    public enum Fault {
        /** Its x is infinite, or a time beyond any use. */
        UNUSABLE_X,
        /** A number of it is missing or infinite. */
        NOT_FINITE,
        NEGATIVE_WEIGHT,
        /** It has the x of the reading before, and another number. */
        TIE,
        /** Its x differs from the one before by less than a double resolves so far from the start. */
        TOO_CLOSE,
        /** The method refuses it, for the reason in the message. */
        METHOD
    }

    public final Fault fault;
    public final int reading;
    public final Role role;

    /** The offending number, and that of the reading before. */
    public final double number;

    public final double before;

    ReadingException(Fault fault, int reading, Role role, double[] numbers) {
        super(fault + " in " + role + " of reading " + reading);
        this.fault = fault;
        this.reading = reading;
        this.role = role;
        number = numbers[reading];
        before = numbers[Math.max(reading - 1, 0)];
    }

    ReadingException(int reading, String detail, SplineException cause) {
        super(detail, cause);
        fault = Fault.METHOD;
        this.reading = reading;
        role = Role.VALUE;
        number = Double.NaN;
        before = Double.NaN;
    }

    /** Returns the cause and the remedy, given the name of the role's column and the caller's way to average ties. */
    public String detail(String name, String averaging) {
        return switch (fault) {
            case UNUSABLE_X -> "x is infinite or too far away. Correct or remove the row.";
            case NOT_FINITE ->
                name + " is " + (Double.isNaN(number) ? "missing" : number) + ". Correct or remove the row.";
            case NEGATIVE_WEIGHT ->
                "the weight " + number + " is negative. Correct it, or give 0 to leave the row out.";
            case TIE ->
                "two rows have this x but differ, "
                        + (role == Role.VALUE ? before + " and " + number : "in their derivatives")
                        + ". Remove one, or " + averaging + ".";
            case TOO_CLOSE ->
                "so far from the start of the series, a double cannot tell this x from the one before. Split the"
                        + " series, or " + averaging + ".";
            case METHOD -> String.valueOf(getMessage());
        };
    }
}
