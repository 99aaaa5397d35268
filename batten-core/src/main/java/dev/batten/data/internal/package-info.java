/** The arrays behind samples and grids, and the checks of arguments. */
package dev.batten.data.internal;
