/** Sequential files: records in blocks, on packs, on 8410 discs and on reels. */
@API(status = API.Status.INTERNAL)
package univac.os3.sequential;

import org.apiguardian.api.API;
