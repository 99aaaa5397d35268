/** The axes and coefficients that define a fitted table. */
package dev.batten.tensor.internal.form;
