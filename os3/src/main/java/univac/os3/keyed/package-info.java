/** Relative files, indexed files and libraries, which are B+trees in the pages of a disc file. */
@API(status = API.Status.INTERNAL)
package univac.os3.keyed;

import org.apiguardian.api.API;
