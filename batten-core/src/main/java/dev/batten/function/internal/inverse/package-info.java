/** Monotone splines read backwards. */
package dev.batten.function.internal.inverse;
