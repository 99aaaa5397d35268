/** The general filter, which serves quintics, periods and correlated noise, and predicts between the samples. */
package dev.batten.smooth.internal.statespace;
