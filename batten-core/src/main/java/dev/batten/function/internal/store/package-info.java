/** Takes a spline of any form apart into named numbers, and rebuilds it or a part of it. */
package dev.batten.function.internal.store;
