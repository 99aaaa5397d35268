/** Fills the missing cells of a grid by least bending. */
package dev.batten.data.internal.filling;
