/** End conditions, and the view of the samples from either end. */
package dev.batten.interpolate.internal.ends;
