/** Every numbered message of the product in one list, for the messages page and the console's HELP. */
@API(status = API.Status.INTERNAL)
package univac.system.messages;

import org.apiguardian.api.API;
