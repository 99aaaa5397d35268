/** Manni's local method, and the tension that it gives each piece. */
package dev.batten.shape.internal.manni;
