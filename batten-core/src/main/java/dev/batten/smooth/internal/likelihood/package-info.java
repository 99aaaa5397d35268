/** Chooses the penalty, and the correlation of the noise, by restricted likelihood. */
package dev.batten.smooth.internal.likelihood;
