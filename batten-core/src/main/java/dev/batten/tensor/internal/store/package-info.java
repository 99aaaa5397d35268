/** Takes a fitted table apart for model files, and puts it together again. */
package dev.batten.tensor.internal.store;
