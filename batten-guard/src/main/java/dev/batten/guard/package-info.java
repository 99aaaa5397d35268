/** Compares this build with each release: its API by japicmp, and its results by running the same probes on both. */
package dev.batten.guard;
