/** How a program gets into storage: object cards, and this project's own loader and supervisor. */
@API(status = API.Status.INTERNAL)
package univac.u9300.loading;

import org.apiguardian.api.API;
