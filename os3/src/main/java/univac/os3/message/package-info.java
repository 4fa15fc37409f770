/** The supervisor's numbered messages, each with its cause and cure. */
@API(status = API.Status.INTERNAL)
package univac.os3.message;

import org.apiguardian.api.API;
