/** From a table, or a model file, to parametric curves. */
package dev.batten.cli.curve;
