/** Turns records into rows of named cells and back, as a COBOL copybook lays them out. */
@API(status = API.Status.INTERNAL)
package univac.console.copybook;

import org.apiguardian.api.API;
