/** What a system program or a supervisor service is given, and must give back. */
package univac.os3.program;
