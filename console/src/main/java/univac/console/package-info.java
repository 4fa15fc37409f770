/** The entry to the u9400 command. */
package univac.console;
