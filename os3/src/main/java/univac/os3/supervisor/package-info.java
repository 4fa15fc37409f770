/** Runs job plans: assignments, steps, libraries, the spool and the job log. {@link univac.os3.supervisor.Supervisor} is the way in. */
package univac.os3.supervisor;
