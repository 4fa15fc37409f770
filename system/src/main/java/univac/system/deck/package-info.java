/** Host files as decks of cards, checked and ready for the supervisor. */
@API(status = API.Status.INTERNAL)
package univac.system.deck;

import org.apiguardian.api.API;
