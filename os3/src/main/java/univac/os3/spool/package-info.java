/** Virtual printers and punches, whose paper and cards are text files on the host. */
package univac.os3.spool;
