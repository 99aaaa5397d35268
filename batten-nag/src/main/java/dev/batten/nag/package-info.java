/**
 * Static adapters with which code written for NAG's spline routines moves to Batten. Batten is not affiliated with NAG,
 * and holds none of its code.
 *
 * <p>There is a class for each chapter: {@link dev.batten.nag.E01}, {@link dev.batten.nag.E02} and {@link
 * dev.batten.nag.G10}. Input arguments keep NAG's names, order and array layouts, less workspace and lengths: an array's
 * length is its count, and element {@code X(1)} is {@code x[0]}. Output arguments are the return value, or its fields;
 * their arrays are new, and belong to the caller. No argument is changed.
 *
 * <p>An error throws {@link dev.batten.nag.NagException}, which carries the {@code ifail} number. A warning comes back
 * in the {@code ifail} field of a result. Faults for which NAG has no number, such as a null argument, unequal lengths or
 * a value that is not finite, throw a plain {@link dev.batten.data.SplineException}.
 */
package dev.batten.nag;
