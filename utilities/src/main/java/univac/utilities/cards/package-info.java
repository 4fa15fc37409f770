/** UTREPR00 and UTSYMB00, which reproduce and analyze decks of cards. */
@API(status = API.Status.INTERNAL)
package univac.utilities.cards;

import org.apiguardian.api.API;
