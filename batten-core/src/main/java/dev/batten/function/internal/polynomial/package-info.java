/** Polynomial pieces: building, evaluating, differentiating and storing them. Most methods end here. */
package dev.batten.function.internal.polynomial;
