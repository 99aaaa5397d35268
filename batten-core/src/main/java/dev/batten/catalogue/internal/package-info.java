/**
 * Methods by name: the spec parser, and a line for each method that says what it is and builds it from its options.
 */
package dev.batten.catalogue.internal;
