/** Proves that a program is in a loop which it can never leave, so that it need not run to its limit of time. */
@API(status = API.Status.INTERNAL)
package univac.os3.loop;

import org.apiguardian.api.API;
