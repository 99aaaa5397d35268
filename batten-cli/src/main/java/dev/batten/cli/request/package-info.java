/** The parts of a request that commands share. Each declares its options, and reads them into typed values. */
package dev.batten.cli.request;
