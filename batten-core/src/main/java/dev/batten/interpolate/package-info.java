/** The options of the classical interpolation methods. Get the methods themselves from {@code dev.batten.Methods}. */
package dev.batten.interpolate;
