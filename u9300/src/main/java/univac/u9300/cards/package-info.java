/** Cards with all twelve rows of every column, their files, and the codes in which the 9300 reads them. */
@API(status = API.Status.INTERNAL)
package univac.u9300.cards;

import org.apiguardian.api.API;
