/** What every kind of piece must do, and what is written once over that: extrapolation, bulk queries and integrals. */
package dev.batten.function.internal.form;
