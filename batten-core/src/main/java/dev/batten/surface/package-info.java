/** Functions of two variables, fitted to values on a grid. Get the methods from {@code dev.batten.Methods}. */
package dev.batten.surface;
