/** Expands compressed blocks, packs and archives, within fixed limits. */
@API(status = API.Status.INTERNAL)
package univac.disks.compress;

import org.apiguardian.api.API;
