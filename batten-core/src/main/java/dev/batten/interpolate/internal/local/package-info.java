/** Rules that need a sample's neighbours and no system of equations. */
package dev.batten.interpolate.internal.local;
