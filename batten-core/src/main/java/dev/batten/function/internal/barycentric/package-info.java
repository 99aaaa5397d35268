/** One polynomial through all the samples, in barycentric form. */
package dev.batten.function.internal.barycentric;
