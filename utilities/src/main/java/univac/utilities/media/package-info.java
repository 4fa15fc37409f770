/** What several service programs know of packs and tapes: track addresses, the VTOC, and numbered blocks. */
@API(status = API.Status.INTERNAL)
package univac.utilities.media;

import org.apiguardian.api.API;
