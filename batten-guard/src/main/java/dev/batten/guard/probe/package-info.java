/**
 * Programs that use Batten as its users do, and write down what they get. Each is compiled against a release, and then
 * run on that release and on this build.
 */
package dev.batten.guard.probe;
