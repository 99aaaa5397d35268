/** Positions along x, which may be dates: reading and printing them, steps, and which gaps may be filled. */
package dev.batten.cli.axis;
