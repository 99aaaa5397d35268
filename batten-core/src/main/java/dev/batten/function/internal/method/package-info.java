/** What methods share: writing a spec, and being a method without options. */
package dev.batten.function.internal.method;
