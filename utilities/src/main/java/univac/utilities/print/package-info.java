/** UTTPR00 and UTDIPR00, which print the blocks of a reel and the tracks of a pack. */
@API(status = API.Status.INTERNAL)
package univac.utilities.print;

import org.apiguardian.api.API;
