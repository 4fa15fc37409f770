/** Job control at run time: planning with $Y$JCS and $Y$CAT, a job's claims on volumes, and its statements on files. */
package univac.os3.control;
