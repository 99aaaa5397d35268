package dev.batten.data;

/** A refusal that one sample is to blame for. A caller that knows where the samples came from can name the source. */
public final class SampleException extends SplineException {
    private static final long serialVersionUID = 1L;

    /** The position of the sample. */
    private final int index;

    /** The message without the place. */
    private final String detail;

    /**
     * Creates an exception.
     *
     * @param index the position of the first offending sample, from 0
     * @param x that sample's x
     * @param detail the cause and the remedy
     */
    public SampleException(int index, double x, String detail) {
        super("At sample " + index + " (x = " + x + "): " + detail);
        this.index = index;
        this.detail = detail;
    }

    /** {@return the position of the first offending sample, from 0} */
    public int index() {
        return index;
    }

    /** {@return the cause and the remedy, without the place} */
    public String detail() {
        return detail;
    }
}
