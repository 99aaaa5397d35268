/** What the command's notes say of a smoothing spline, beyond its public statistics. */
package dev.batten.smooth.internal.notes;
