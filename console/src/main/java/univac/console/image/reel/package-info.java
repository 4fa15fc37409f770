/** Reads the files of a reel as they are recorded, and guesses what they hold. */
@API(status = API.Status.INTERNAL)
package univac.console.image.reel;

import org.apiguardian.api.API;
