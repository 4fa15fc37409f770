/**
 * The numbers on which machine code and the supervisor agree: supervisor calls, the FILE call's codes and the file control
 * block. Stored programs depend on them, so none may change. docs/reference/supervisor-calls.md describes them.
 */
@API(status = API.Status.INTERNAL)
package univac.os3.abi;

import org.apiguardian.api.API;
