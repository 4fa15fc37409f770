/** What a numbered message is. Each module keeps its own in an enum. */
@API(status = API.Status.INTERNAL)
package univac.codes.message;

import org.apiguardian.api.API;
