/** The Delaunay triangulation, and the linear and nearest-site surfaces on it. */
package dev.batten.surface.internal.triangulation;
