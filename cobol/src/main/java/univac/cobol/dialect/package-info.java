/** Knows the features of other times and other compilers by their words, so as to flag them or refuse them by name. */
@API(status = API.Status.INTERNAL)
package univac.cobol.dialect;

import org.apiguardian.api.API;
