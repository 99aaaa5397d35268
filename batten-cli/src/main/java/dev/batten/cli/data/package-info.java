/** From files and options to samples, fitted splines and the places at which to evaluate them. */
package dev.batten.cli.data;
