/** The innermost loops of evaluation, and the door to the optional Vector API kernel. */
package dev.batten.internal.kernel;
