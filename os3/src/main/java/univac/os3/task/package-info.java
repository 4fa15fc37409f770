/** Loads a machine-code program, runs it on the processor, serves its supervisor calls and explains its failures. */
package univac.os3.task;
