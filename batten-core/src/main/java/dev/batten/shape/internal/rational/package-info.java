/** The rational splines of Delbourgo and of Schaback. */
package dev.batten.shape.internal.rational;
