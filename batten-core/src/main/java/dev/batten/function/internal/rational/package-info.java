/** Rational cubic pieces. */
package dev.batten.function.internal.rational;
