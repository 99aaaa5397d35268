/** The distinct sites of scattered points, checked as every scattered method needs them. */
package dev.batten.surface.internal.sites;
