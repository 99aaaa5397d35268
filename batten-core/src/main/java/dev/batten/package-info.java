/** The front door: {@link dev.batten.Methods} gives every method, by typed factory or from text. */
package dev.batten;
