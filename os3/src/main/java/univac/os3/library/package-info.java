/** The libraries that a job can reach, and the search for a program in them. */
@API(status = API.Status.INTERNAL)
package univac.os3.library;

import org.apiguardian.api.API;
