/** What an option is, and the text that the user gave for it. No particular option is declared here. */
package dev.batten.cli.flag;
