/** Takes the COBOL source and its data out of an IBM job. */
@API(status = API.Status.INTERNAL)
package univac.console.cobol.ibm;

import org.apiguardian.api.API;
