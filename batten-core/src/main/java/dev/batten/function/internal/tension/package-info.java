/** Pieces under tension: hyperbolic ones, and Manni's parametric cubics. */
package dev.batten.function.internal.tension;
