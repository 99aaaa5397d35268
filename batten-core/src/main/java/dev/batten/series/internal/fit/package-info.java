/** The known readings of a series, the spline through them, and the rules for resampling and for gaps. */
package dev.batten.series.internal.fit;
