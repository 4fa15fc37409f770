/** Finds Sperry's card software in a user's folder, and stacks it with a source as an operator would have. */
@API(status = API.Status.INTERNAL)
package univac.u9300.sperry;

import org.apiguardian.api.API;
