/** Methods that choose among the others by looking at the data: {@code auto} and {@code non-negative}. */
package dev.batten.shape.internal.auto;
