/** Fitted splines, what can be asked of them, and the methods that produce them. */
package dev.batten.function;
