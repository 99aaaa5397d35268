/** Numerical tools that know nothing of splines' public types: banded solvers, root finding, sums and threads. */
package dev.batten.internal;
