/** UTDCTP00 and UTTPDC00, which dump the files of a pack to tape and restore them. */
@API(status = API.Status.INTERNAL)
package univac.utilities.dump;

import org.apiguardian.api.API;
