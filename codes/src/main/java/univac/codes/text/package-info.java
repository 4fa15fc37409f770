/** The rules of quotes and parentheses that job control, the assembler and the utilities' cards share. */
@API(status = API.Status.INTERNAL)
package univac.codes.text;

import org.apiguardian.api.API;
