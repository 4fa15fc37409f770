/** What every service program does as a job step: it finds its files, checks its cards and prints a report. */
@API(status = API.Status.INTERNAL)
package univac.utilities.step;

import org.apiguardian.api.API;
