/** Decides where each of a program's files lies, and copies the host's files to volumes and back. */
@API(status = API.Status.INTERNAL)
package univac.console.cobol.files;

import org.apiguardian.api.API;
