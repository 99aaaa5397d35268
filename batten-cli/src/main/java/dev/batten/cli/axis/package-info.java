/** Reading and printing positions and steps along x, which may be dates. */
package dev.batten.cli.axis;
