/**
 * The machine room's own reader, printer and punch, which bring decks to the spool and its output to paper and cards. They
 * work at their devices' rated speeds, by the machine's clock, and no job waits for them.
 */
@API(status = API.Status.INTERNAL)
package univac.system.symbiont;

import org.apiguardian.api.API;
