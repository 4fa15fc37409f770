/** Packs, 8410 discs and reels on their drives. Every access to a volume is a channel program that starts here. */
@API(status = API.Status.INTERNAL)
package univac.os3.volume;

import org.apiguardian.api.API;
