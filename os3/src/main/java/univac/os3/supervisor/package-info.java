/** Schedules jobs and runs their steps. {@link univac.os3.supervisor.Supervisor} is the way in. */
package univac.os3.supervisor;
