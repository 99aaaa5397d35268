/** What the samples say of their direction and bend, and the slope estimates that the methods start from. */
package dev.batten.shape.internal.slopes;
