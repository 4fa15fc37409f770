/** UTPTCH00, and the corrections to object and load modules that the librarian shares with it. */
@API(status = API.Status.INTERNAL)
package univac.utilities.patch;

import org.apiguardian.api.API;
